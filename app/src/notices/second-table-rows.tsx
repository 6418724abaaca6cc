import type { Page } from '@schema-studio/engine';
import { counted, messageOf, schemaOf } from '@schema-studio/schema';
import { type ReactNode, useEffect, useState } from 'react';
import { isAbort, runQuery, validateTable } from '../engine/client.ts';
import type { TableInfo } from '../engine/types.ts';
import { check } from '../state/checking.ts';
import { headerOf } from '../state/choose-schema.ts';
import { useStudio } from '../state/index.ts';
import { showSecondTable, useShownSecondTable } from '../state/tables.ts';
import { pageSizeFor, RowsDialog } from './rows-dialog.tsx';

async function fetchPage(table: TableInfo, offset: number, size: number, signal: AbortSignal): Promise<Page> {
  const { id } = await validateTable(
    { schema: schemaOf({ version: 1 }), table: table.id, tables: {}, corrections: [] },
    signal,
  );
  const names = headerOf(table);
  return runQuery(id, 'page', [{ filter: { rows: 'all' }, offset, limit: size, names, fileIndexes: [] }], { signal });
}

function Rows({ name, table }: { readonly name: string; readonly table: TableInfo }): ReactNode {
  const [offset, setOffset] = useState(0);
  const [{ page, error }, setFetched] = useState<{ readonly page?: Page; readonly error?: string }>({});
  const size = pageSizeFor(table.columns.length);
  useEffect(() => {
    const controller = new AbortController();
    fetchPage(table, offset, size, controller.signal).then(
      (fetched) => setFetched({ page: fetched }),
      (failure: unknown) => isAbort(failure) || setFetched({ error: messageOf(failure) }),
    );
    return () => controller.abort();
  }, [table, offset, size]);
  const onClose = (): void => {
    showSecondTable(undefined);
    // The worker keeps only its last few validations, so that of the data file may have made way for these.
    void check();
  };
  const count = table.rowCount;
  return (
    <RowsDialog
      title={`${name}: ${counted(count, 'row')}`}
      {...{ page, error, count, offset, size, onClose }}
      onOffset={setOffset}
    />
  );
}

export function SecondTableRows(): ReactNode {
  const name = useShownSecondTable((state) => state.name);
  const table = useStudio(({ tables }) => (name === undefined ? undefined : tables[name]?.table));
  return name !== undefined && table && <Rows key={table.id} name={name} table={table} />;
}
