import type { RowFilter } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { outputFormats } from '@schema-studio/write';
import { Download, FileCheck, FileDiff, FileSpreadsheet, FileText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { changeCount, downloadChanges } from '../state/corrections.ts';
import { isStale, useStudio } from '../state/index.ts';
import type { Result } from '../state/store.ts';
import { Button, Menu, MenuItem, MenuSection, MenuSeparator } from '../ui/index.ts';
import {
  cleanFileObstacle,
  downloadCleanFile,
  downloadObstacle,
  downloadReport,
  downloadRows,
  missingTableMessage,
} from './actions.ts';
import { cleanFileNote, cleanFileOf } from './clean-file.ts';
import styles from './download.module.css';

const contents: Readonly<Record<RowFilter['rows'], string>> = {
  all: 'These rows, with a column of their errors',
  valid: 'These rows, converted to their types',
  rejected: 'These rows as they were, with their errors',
};

export function DownloadMenu({ result, filter }: { readonly result: Result; readonly filter: RowFilter }): ReactNode {
  const [exactText, setExactText] = useState(false);
  const obstacle = useStudio(downloadObstacle);
  const cleanObstacle = useStudio(cleanFileObstacle);
  const changes = useStudio(changeCount);
  const isDisabled = useStudio(isStale) || obstacle !== undefined;
  const lacksTable = filter.rows === 'valid' && result.outcome.missingTables.length > 0;
  const heading = lacksTable ? missingTableMessage : contents[filter.rows];
  return (
    <Menu
      placement="bottom end"
      trigger={
        <Button variant="link" aria-label="Download these rows">
          <Download size={14} aria-hidden />
          <span className={styles.wide}>Download these rows</span>
        </Button>
      }
    >
      {cleanObstacle === undefined && (
        <MenuItem
          icon={FileCheck}
          label="The clean file"
          description={
            cleanFileNote(result.outcome) ||
            `${counted(result.outcome.rows.valid, 'row')}, as ${cleanFileOf(result.table, result.outcome).name}`
          }
          isDisabled={isDisabled}
          onAction={() => downloadCleanFile(result, exactText)}
        />
      )}
      {changes > 0 && (
        <MenuItem
          icon={FileDiff}
          label="The list of changes"
          description={`${counted(changes, 'change')} made in the grid, as CSV`}
          onAction={downloadChanges}
        />
      )}
      {(cleanObstacle === undefined || changes > 0) && <MenuSeparator />}
      <MenuSection title={obstacle ?? heading}>
        {outputFormats.map(({ id, label }) => (
          <MenuItem
            key={id}
            label={label}
            isDisabled={isDisabled || lacksTable}
            onAction={() => downloadRows(result, filter, id, exactText)}
          />
        ))}
      </MenuSection>
      <MenuSeparator />
      <MenuSection
        aria-label="Options"
        selectionMode="multiple"
        shouldCloseOnSelect={false}
        selectedKeys={exactText ? ['exact'] : []}
        onSelectionChange={() => setExactText(!exactText)}
      >
        <MenuItem
          id="exact"
          label={`Exact text in CSV: ${exactText ? 'on' : 'off'}`}
          description="Do not escape text that starts with =, +, - or @"
        />
      </MenuSection>
      <MenuSeparator />
      <MenuSection title="To send to whoever made the file">
        {result.outcome.rows.rejected > 0 && (
          <MenuItem
            icon={FileSpreadsheet}
            label="Rejected rows"
            description="An Excel sheet with the bad cells coloured, and the reasons"
            isDisabled={isDisabled}
            onAction={() => downloadRows(result, { rows: 'rejected' }, 'xlsx', exactText)}
          />
        )}
        <MenuItem
          icon={FileText}
          label="HTML report"
          description="All problems, with examples"
          isDisabled={isDisabled || !result.schema}
          onAction={() => downloadReport(result)}
        />
      </MenuSection>
    </Menu>
  );
}
