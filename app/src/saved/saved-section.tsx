import type { ReactNode } from 'react';
import { useStudio } from '../state/index.ts';
import { MenuItem, MenuSection, MenuSeparator, toastFailure } from '../ui/index.ts';
import { entries } from './entries.ts';
import { isReadable } from './record.ts';
import { openSaved } from './restore.ts';
import { formatSavedTime } from './saved-time.ts';
import { useRecords } from './use-records.ts';

const maxShown = 4;

/** The latest saved schemas that are not open, for use with the data that is. */
export function SavedSection(): ReactNode {
  const openIds = useStudio((state) => state.schemas).map(({ key }) => entries.get(key)?.id);
  const records = useRecords()
    .filter(isReadable)
    .filter(({ id }) => !openIds.includes(id));
  if (records.length === 0) return null;
  return (
    <>
      <MenuSection title="Saved schemas">
        {records.slice(0, maxShown).map(({ id, name, savedAt }) => (
          <MenuItem
            key={id}
            label={name}
            description={`Saved ${formatSavedTime(savedAt)}`}
            onAction={() => void openSaved(id).catch((error) => toastFailure(`${name} could not be opened`, error))}
          />
        ))}
      </MenuSection>
      <MenuSeparator />
    </>
  );
}
