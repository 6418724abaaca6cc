import type { RowFilter } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { type OutputFormat, outputFormats } from '@schema-studio/write';
import { Download, FileText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { runQuery } from '../engine/client.ts';
import { stemOf } from '../state/file-names.ts';
import { caveatMessages, caveatOf, isStale, runTask, schemaName, useStudio } from '../state/index.ts';
import type { Result } from '../state/store.ts';
import { Button, Menu, MenuItem, MenuSection, MenuSeparator, saveFile, toast } from '../ui/index.ts';
import styles from './download.module.css';

const contents: Readonly<Record<RowFilter['rows'], string>> = {
  all: 'These rows, with a column of their errors',
  valid: 'These rows, converted to their types',
  rejected: 'These rows as they were, with their errors',
};

function downloadRows({ id, table }: Result, filter: RowFilter, format: OutputFormat, exactText: boolean): void {
  const which = filter.rows === 'all' && (filter.problem ?? filter.column) !== undefined ? 'failing' : filter.rows;
  const name = `${stemOf(table.fileName)}-${which}${outputFormats.find((each) => each.id === format)?.extensions[0]}`;
  const label = `Writing ${name}`;
  void runTask({ label, failure: `${name} could not be written` }, async ({ signal, update }) => {
    const onProgress = (progress: number): void => update({ label, progress });
    const { content, rowCount, notices } = await runQuery(id, 'rowsFile', [filter, format, exactText], {
      signal,
      onProgress,
    });
    saveFile(name, content);
    const wrote = `Wrote ${counted(rowCount, 'row')} to ${name}`;
    toast(notices.length > 0 ? { title: wrote, message: notices.join('\n'), stays: true } : { message: `${wrote}.` });
  });
}

function downloadReport({ id, table }: Result): void {
  const name = `${stemOf(table.fileName)}-report.html`;
  void runTask({ label: `Writing ${name}`, failure: 'The report could not be written' }, async ({ signal }) => {
    saveFile(name, await runQuery(id, 'reportPage', [schemaName(useStudio.getState())], { signal }));
  });
}

export function DownloadMenu({ result, filter }: { readonly result: Result; readonly filter: RowFilter }): ReactNode {
  const [exactText, setExactText] = useState(false);
  const caveat = useStudio(caveatOf);
  // A download must reflect the whole file under the schema as written. With no schema, it has the rows as read.
  const obstacle = caveat && caveat !== 'noSchema' ? caveatMessages[caveat] : undefined;
  const isDisabled = useStudio(isStale) || obstacle !== undefined;
  const lacksTable = filter.rows === 'valid' && result.outcome.missingTables.length > 0;
  const heading = lacksTable ? 'No row is known to be valid until the second table is open.' : contents[filter.rows];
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
      <MenuItem
        icon={FileText}
        label="HTML report"
        description="All problems, to send to whoever made the file"
        isDisabled={isDisabled || !result.schema}
        onAction={() => downloadReport(result)}
      />
    </Menu>
  );
}
