import { counted, formatCount, listed, quoted } from '@schema-studio/schema';
import { type ReactNode, useEffect, useState } from 'react';
import { isAbort, validateTable } from '../engine/client.ts';
import { applyOrToast } from '../inspector/form/try-edit.ts';
import { headerOf, secondTableIds } from '../state/choose-schema.ts';
import { correctionsOf } from '../state/corrections.ts';
import { type ForeignKey, findForeignKeys, foreignKeyCheck } from '../state/foreign-keys.ts';
import { isEditable, isStale, useStudio } from '../state/index.ts';
import { showSecondTable, tablesNamedBy } from '../state/tables.ts';
import { toastFailure } from '../ui/index.ts';
import { NoticeBar } from './notice-bar.tsx';

type TableKey = ForeignKey & { readonly table: string };

/** More are a batch of files rather than tables to look values up in. */
const maxTablesSearched = 3;

async function searchKeys(names: readonly string[], signal: AbortSignal): Promise<TableKey[]> {
  const { validSchema, data, tables } = useStudio.getState();
  const corrections = correctionsOf(useStudio.getState());
  const keys: TableKey[] = [];
  for (const table of names.length > maxTablesSearched ? [] : names) {
    const second = tables[table]?.table;
    if (!validSchema || !data || !second) continue;
    const found = await findForeignKeys({
      schema: validSchema.schema,
      table,
      header: headerOf(second),
      validateData: async (schema) =>
        (await validateTable({ schema, table: data.table.id, tables: secondTableIds(), corrections }, signal)).outcome,
      validateTable: async (schema) =>
        (await validateTable({ schema, table: second.id, tables: {}, corrections: [] }, signal)).outcome,
    });
    keys.push(...found.map((key) => ({ ...key, table })));
  }
  return keys;
}

/** Searches once for each data file, schema and set of tables, after the rows have been checked. */
function useForeignKeys(names: readonly string[]): readonly TableKey[] {
  const subject = useStudio(({ file, data, tables }) =>
    JSON.stringify([file, data?.table.id, names.map((name) => tables[name]?.table.id)]),
  );
  const isReady = useStudio((state) => !isStale(state) && !state.firstRows);
  const [searched, setSearched] = useState<{ readonly subject: string; readonly keys: readonly TableKey[] }>();
  const isDone = searched?.subject === subject;
  // The subject covers the names.
  useEffect(() => {
    if (!isReady || isDone) return;
    const controller = new AbortController();
    searchKeys(names, controller.signal).then(
      (keys) => controller.signal.aborted || setSearched({ subject, keys }),
      (error: unknown) => {
        if (isAbort(error)) return;
        setSearched({ subject, keys: [] });
        toastFailure('No foreign key could be suggested', error);
      },
    );
    return () => controller.abort();
  }, [subject, isReady, isDone]);
  return isDone ? searched.keys : [];
}

function describeKey({ column, reference, table, found, filled }: TableKey): string {
  const rows = found === filled ? 'In every row' : `In ${formatCount(found)} of ${counted(filled, 'row')}`;
  return `${rows}, ${column} is found in ${reference} of ${quoted(table)}.`;
}

/** For second tables that the schema does not use yet: their rows, and the foreign keys that their values suggest. */
export function SecondTableNotice(): ReactNode {
  const tables = useStudio((state) => state.tables);
  const schema = useStudio((state) => state.validSchema?.schema);
  const canEdit = useStudio(isEditable);
  const [dismissed, setDismissed] = useState<readonly number[]>([]);
  const used = tablesNamedBy(schema);
  const unused = Object.entries(tables).filter(
    ([name, { table }]) => !used.includes(name) && !dismissed.includes(table.id),
  );
  const names = unused.map(([name]) => name);
  const keys = useForeignKeys(names);
  const [first] = names;
  if (first === undefined) return null;

  const isOne = names.length === 1;
  const intro = `${listed(names.map(quoted), 'and', 3)} ${isOne ? 'is open as a second table' : 'are open as second tables'}`;
  const add = (): unknown =>
    applyOrToast(keys.map((key) => ({ insert: ['checks'], value: foreignKeyCheck(key.table, key) })));
  return (
    <NoticeBar
      message={keys.length > 0 ? `${intro}. ${keys.map(describeKey).join(' ')}` : `${intro}, for keys and joins.`}
      choices={[
        ...(keys.length > 0 && canEdit
          ? [{ label: `Add the foreign ${keys.length > 1 ? 'keys' : 'key'}`, run: add }]
          : []),
        { label: isOne ? 'Show its rows' : `Show the rows of ${quoted(first)}`, run: () => showSecondTable(first) },
      ]}
      onDismiss={() => setDismissed([...dismissed, ...unused.map(([, { table }]) => table.id)])}
    />
  );
}
