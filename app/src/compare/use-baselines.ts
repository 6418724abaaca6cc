import { entries } from '../saved/entries.ts';
import { isReadable, withDependencies } from '../saved/record.ts';
import { formatSavedTime } from '../saved/saved-time.ts';
import { useRecords } from '../saved/use-records.ts';
import { currentSchema, useStudio } from '../state/index.ts';
import { type Baseline, savedBaseline, useComparison } from './baseline.ts';

/** Everything that the current schema can be compared with, the most likely first. */
export function useBaselines(): Baseline[] {
  const current = useStudio(currentSchema);
  const schemas = useStudio((state) => state.schemas);
  const picked = useComparison((state) => state.picked);
  const records = useRecords().filter(isReadable);
  if (!current) return [];
  const { file, opened, replaced } = current;
  const others = schemas.filter((open) => open !== current);
  const openIds = schemas.map(({ key }) => entries.get(key)?.id);
  const asOpened = others.map((open) => ({ file: open.file, text: open.opened }));
  const beforeReplacing = others.map((open) => ({ file: open.file, text: open.replaced ?? open.opened }));
  return [
    ...(replaced === undefined
      ? []
      : [
          {
            id: 'replaced',
            label: `The ${file} that this one replaced`,
            files: [{ file, text: replaced }, ...beforeReplacing],
          },
        ]),
    { id: 'opened', label: 'This schema as it was opened', files: [{ file, text: opened }, ...asOpened] },
    ...picked,
    ...others.map((open) => ({
      id: open.key,
      label: open.file,
      description: 'Open',
      files: [{ file: open.file, text: open.history.text }],
    })),
    ...records
      .filter(({ id }) => !openIds.includes(id))
      .map((record) => ({
        id: savedBaseline(record.id),
        label: record.name,
        description: `Saved ${formatSavedTime(record.savedAt)}`,
        files: withDependencies(record, records),
      })),
  ];
}
