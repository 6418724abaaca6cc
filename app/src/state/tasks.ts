import { toastFailure } from '../ui/toast.ts';
import { type Task, useStudio } from './store.ts';

export interface TaskControl {
  readonly signal: AbortSignal;
  update(news: Pick<Task, 'label' | 'progress'>): void;
}

interface TaskOptions extends Pick<Task, 'label' | 'slot'> {
  /** The title of the error message if the work fails. */
  readonly failure: string;
}

const slots = new Map<string, AbortController>();
const guards = new Map<string, () => boolean>();
let taskCount = 0;

export const cancelTask = (slot: string): void => slots.get(slot)?.abort();

/** No task starts in the slot unless `mayStart` agrees. */
export const guardSlot = (slot: string, mayStart: () => boolean): void => void guards.set(slot, mayStart);

export const isRunning = (slot: string): boolean => slots.has(slot);

/** Runs long work with its progress and a Cancel button on screen. Returns whether it completed. */
export async function runTask(
  { label, failure, slot }: TaskOptions,
  work: (control: TaskControl) => Promise<void>,
): Promise<boolean> {
  if (slot && guards.get(slot)?.() === false) return false;
  const [id, controller] = [++taskCount, new AbortController()];
  if (slot) {
    cancelTask(slot);
    slots.set(slot, controller);
  }
  const cancel = (): void => controller.abort();
  const update: TaskControl['update'] = (news) =>
    useStudio.setState(({ tasks }) => ({
      tasks: tasks.map((task) => (task.id === id ? { ...news, id, slot, cancel } : task)),
    }));
  useStudio.setState(({ tasks }) => ({ tasks: [...tasks, { id, label, slot, cancel }] }));
  try {
    await work({ signal: controller.signal, update });
    return true;
  } catch (error) {
    if (!controller.signal.aborted) toastFailure(failure, error);
    return false;
  } finally {
    if (slot && slots.get(slot) === controller) slots.delete(slot);
    useStudio.setState(({ tasks }) => ({ tasks: tasks.filter((task) => task.id !== id) }));
  }
}
