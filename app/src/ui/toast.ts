import { create } from 'zustand';

export interface Toast {
  readonly message: string;
  readonly title?: string;
  /** An error has no time limit, and nor has a message that `stays`. */
  readonly tone?: 'error';
  readonly stays?: boolean;
  readonly actions?: readonly { readonly label: string; run(): void }[];
}

const maxToasts = 4;
const shownMs = 6_000;

export const useToasts = create<{ readonly toasts: readonly Toast[] }>(() => ({ toasts: [] }));

export function dismissToasts(isGone: (toast: Toast) => boolean): void {
  const { toasts } = useToasts.getState();
  if (toasts.some(isGone)) useToasts.setState({ toasts: toasts.filter((each) => !isGone(each)) });
}

export const dismissToast = (gone: Toast): void => dismissToasts((each) => each === gone);

export const dismissErrors = (): void => dismissToasts(({ tone }) => tone === 'error');

export function toast(added: Toast): void {
  const differs = ({ message, title }: Toast): boolean => message !== added.message || title !== added.title;
  useToasts.setState(({ toasts }) => ({ toasts: [...toasts.filter(differs), added].slice(-maxToasts) }));
  if (!added.tone && !added.stays) setTimeout(() => dismissToast(added), added.actions ? 2 * shownMs : shownMs);
}

/** Shows why something failed. Cancellations are ignored. */
export function toastFailure(title: string, error: unknown): void {
  if (error instanceof Error && error.name === 'AbortError') return;
  toast({ tone: 'error', title, message: error instanceof Error ? error.message : String(error) });
}
