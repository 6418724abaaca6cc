// The data file that was last dropped on open work, for as long as the studio offers what to do with it.
import { create } from 'zustand';
import { switchSchema } from './schemas.ts';
import { useStudio } from './store.ts';

interface DroppedFile {
  readonly file?: File;
  /** Set where another schema was chosen for it: the files of the schema before, and of the chosen one. */
  readonly switched?: { readonly from: string; readonly to: string } | undefined;
}

export const useDroppedFile = create<DroppedFile>(() => ({}));

/** Switches to the schema that fits the file, if that is another. */
export function noteDroppedFile(file: File, fitting: string | undefined): void {
  const from = useStudio.getState().file;
  const switched = from !== undefined && fitting !== undefined && fitting !== from ? { from, to: fitting } : undefined;
  if (switched) switchSchema(switched.to);
  useDroppedFile.setState({ file, switched }, true);
}

/** Goes back to the schema that was current before the file was dropped. */
export function undoSchemaSwitch(): void {
  const { switched } = useDroppedFile.getState();
  const { file, schemas } = useStudio.getState();
  if (switched && switched.to === file && schemas.some((open) => open.file === switched.from))
    switchSchema(switched.from);
  useDroppedFile.setState({ switched: undefined });
}
