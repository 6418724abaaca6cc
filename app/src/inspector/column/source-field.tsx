import type { Column, Schema } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { setView, shownTable, useStudio } from '../../state/index.ts';
import { Button, Select } from '../../ui/index.ts';
import { applyOrToast } from '../form/try-edit.ts';
import styles from '../inspector.module.css';
import { aliasEdits, mappingFieldFor, sourceEdits } from './source-edits.ts';

/** Options are told apart from this one by a prefix, since a column may be called anything. */
const byName = 'name';
const prefix = 'from ';

/** Which column of the file fills a declared one. */
export function SourceField({ schema, column }: { readonly schema: Schema; readonly column: Column }): ReactNode {
  const table = useStudio(shownTable);
  const outcome = useStudio(({ result }) => result?.outcome);
  const mappingField = mappingFieldFor(schema, column.name);
  const from = mappingField?.from;
  if (mappingField && (Array.isArray(from) || mappingField.expr !== undefined || mappingField.value !== undefined)) {
    return (
      <p className={styles.line}>
        Filled by the mapping.
        <Button variant="link" onPress={() => setView('mapping')}>
          Show
        </Button>
      </p>
    );
  }
  if (!table) return null;

  const matched = from === undefined ? outcome?.columns.find(({ name }) => name === column.name)?.source : undefined;
  const isAbsent = outcome !== undefined && !outcome.columns.some(({ name }) => name === column.name);
  const names = new Set([...table.columns.map(({ name }) => name), ...(typeof from === 'string' ? [from] : [])]);
  const options = [
    { value: byName, label: matched === undefined ? 'Matched by name' : `${matched} (matched by name)` },
    ...[...names].map((name) => ({ value: prefix + name, label: name })),
  ];
  const drops = schema.mapping?.mode === 'replace' && schema.strict !== 'filter';
  return (
    <Select
      label="Source"
      className={styles.inline}
      options={options}
      value={typeof from === 'string' ? prefix + from : byName}
      description={
        isAbsent
          ? 'The file has no such column. Choose the one that holds it.'
          : mappingField && drops
            ? "This mapping keeps only the declared columns. The file's others are dropped, and are no problem."
            : undefined
      }
      onChange={(key) => {
        const source = key === byName ? undefined : key.slice(prefix.length);
        const alias = isAbsent && source !== undefined ? aliasEdits(schema, column, source) : undefined;
        applyOrToast(alias ?? sourceEdits(schema, column.name, source));
      }}
    />
  );
}
