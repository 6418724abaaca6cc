import { useStudio } from '../state/store.ts';
import { saveFile } from '../ui/save-file.ts';

/** The current schema, exactly as it is typed. */
export function downloadSchema(): void {
  const { file, text } = useStudio.getState();
  if (file !== undefined) saveFile(file, text);
}

export function onSaveKey(event: KeyboardEvent): void {
  const isSave =
    (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && event.key.toLowerCase() === 's';
  if (!isSave || useStudio.getState().file === undefined) return;
  event.preventDefault();
  if (!event.repeat) downloadSchema();
}
