import { argumentsOf, documentKeys, familyOf, tableChecks } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { declaredNames } from '../../editor/expression-names.ts';
import { useStudio } from '../../state/index.ts';
import type { ValidSchema } from '../../state/store.ts';
import { Select } from '../../ui/index.ts';
import { CheckList } from '../checks/check-list.tsx';
import { tableStart } from '../checks/starting-values.ts';
import { Suggestions } from '../checks/suggestions.tsx';
import { type ArgumentContext, ArgumentsForm, pick } from '../form/arguments-form.tsx';
import { DictionaryField } from '../form/dictionary-field.tsx';
import { nonDefaultNames } from '../form/non-default-names.ts';
import { Collapsible, Lock } from '../form/parts.tsx';
import { errorAt, type Form, useForm, type Values } from '../form/use-form.ts';
import { textOf } from '../form/values.ts';
import { Functions } from './functions.tsx';

const keys = argumentsOf(documentKeys);
const strictness = [
  { value: 'false', label: 'Pass through' },
  { value: 'true', label: 'Are problems (strict)' },
  { value: 'filter', label: 'Are dropped' },
];

function BaseField({ form }: { readonly form: Form }): ReactNode {
  const schemas = useStudio((state) => state.schemas);
  const own = useStudio((state) => state.file);
  const base = textOf(form.values.extends);
  const files = new Set([base, ...schemas.map(({ file }) => file).filter((file) => file !== own)]);
  const options = ['', ...[...files].filter(Boolean)].map((file) => ({
    value: `:${file}`,
    label: file || 'No other schema',
  }));
  return (
    <Select
      label="Extends"
      description="Any open schema can be the base. Its columns and checks come first."
      options={options}
      value={`:${base}`}
      error={errorAt(form, 'extends')}
      onChange={(key) => form.change('extends', key.slice(1) || undefined)}
    />
  );
}

export function TableForm({
  validSchema: { schema, document, merged },
}: {
  readonly validSchema: ValidSchema;
}): ReactNode {
  const tables = useStudio((state) => state.tables);
  const { name, title, description, extends: base } = document;
  const { strict, ordered, add_missing_columns } = merged;
  const form = useForm('table', [], { name, title, description, extends: base, strict, ordered, add_missing_columns });
  // A key that is left out would have the base's value, so under a base even a default is written.
  const flags = pick(keys, 'ordered', 'add_missing_columns').map((flag) => ({ ...flag, required: base !== undefined }));
  const setStrict = (key: string): void =>
    form.change('strict', key === 'filter' ? key : key === 'true' || (base === undefined ? undefined : false));

  const contextFor = ({ check, table, by }: Values): ArgumentContext => {
    const names = declaredNames(schema);
    const nested = names.columns.map(({ expression }) => expression).filter((path) => /^[^"[]+\.[^[]+$/.test(path));
    const own = [...schema.columns.flatMap((column) => (column.regex ? [] : [column.name])), ...nested];
    const theirs = typeof table === 'string' && Object.hasOwn(tables, table) ? tables[table]?.table.columns : [];
    const others = new Set(schema.columns.filter((column) => familyOf(column) !== 'number').map((one) => one.name));
    const group = schema.columns.find((column) => column.name === by);
    return {
      names: { ...names, hasAggregates: check === 'aggregate' },
      columnsFor(key) {
        if (key === 'references' && table !== undefined) return (theirs ?? []).map((one) => one.name);
        return textOf(check).endsWith('_ttest') && key !== 'by' ? own.filter((one) => !others.has(one)) : own;
      },
      type: group?.type,
      valuesOf: group?.name,
    };
  };
  const described = pick(keys, 'title', 'description');

  return (
    <>
      <Lock isLocked={false}>
        <ArgumentsForm args={pick(keys, 'name').map((one) => ({ ...one, label: 'Table name' }))} form={form} />
        <Select
          label="Columns that are not declared"
          options={strictness}
          value={String(form.values.strict ?? false)}
          error={errorAt(form, 'strict')}
          onChange={setStrict}
        />
        <ArgumentsForm args={flags} form={form} />
      </Lock>
      <CheckList
        title="Table checks"
        checks={schema.checks.map((check) => ({ check, origin: check.origin }))}
        catalogue={tableChecks}
        path={['checks']}
        startOf={(check) => tableStart(check, schema)}
        contextFor={contextFor}
      />
      <Suggestions name={null} />
      <div>
        <Collapsible title="Base schema" summary={base === undefined ? [] : [base]}>
          <BaseField form={form} />
        </Collapsible>
        <Collapsible title="Parameters" summary={Object.keys(schema.params).map((param) => `$${param}`)}>
          <DictionaryField
            label="Constants, used in expressions as $name"
            noun="parameter"
            path={['params']}
            entries={document.params}
          />
        </Collapsible>
        <Collapsible title="Functions" summary={schema.functions.map((one) => one.name)}>
          <Functions schema={schema} />
        </Collapsible>
        <Collapsible
          title="Documentation"
          summary={[...nonDefaultNames(document, described), ...(document.metadata ? ['metadata'] : [])]}
        >
          <ArgumentsForm args={described} form={form} />
          <DictionaryField label="Metadata" noun="key" path={['metadata']} entries={document.metadata} />
        </Collapsible>
      </div>
    </>
  );
}
