import {
  argumentsOf,
  columnKeys,
  type Family,
  type Field,
  familyOf,
  isNested,
  parseKeyFamilies,
  parseKeys,
} from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { TextField } from '../../ui/index.ts';
import { ArgumentsForm, pick } from '../form/arguments-form.tsx';
import { DictionaryField } from '../form/dictionary-field.tsx';
import { nonDefaultNames } from '../form/non-default-names.ts';
import { Collapsible, Lock } from '../form/parts.tsx';
import { errorAt, useForm } from '../form/use-form.ts';
import { formatValue, parseScalar, parseValue, textOf } from '../form/values.ts';
import styles from '../inspector.module.css';

const keys = argumentsOf(columnKeys);
const families: Readonly<Record<string, readonly Family[] | undefined>> = parseKeyFamilies;

export function FlagsHelp(): ReactNode {
  return (
    <p className={styles.aside}>
      “Required” means that the file must have this column. “May be empty” allows empty cells in it.
    </p>
  );
}

export function FieldFlags({ field }: { readonly field: Field }): ReactNode {
  const form = useForm('flags', field.origin.path, field);
  const isInList = field.origin.path.some((step) => step === 'items' || step === 'values');
  const names = 'name' in field ? ['required', 'nullable', ...(isInList ? [] : ['unique'])] : ['nullable'];
  const duplicates = pick(keys, 'duplicates').map((argument) => ({ ...argument, label: 'Which duplicates fail' }));
  return (
    <>
      <ArgumentsForm args={pick(keys, ...names)} form={form} />
      {'name' in field && <FlagsHelp />}
      {form.values.unique === true && <ArgumentsForm args={duplicates} form={form} />}
    </>
  );
}

/** Rarely used settings, collapsed by default. */
export function FieldSettings({ field, canEdit }: { readonly field: Field; readonly canEdit: boolean }): ReactNode {
  const { path } = field.origin;
  const form = useForm('settings', path, field);
  const parse = useForm('parse', [...path, 'parse'], field.parse);
  const parseArguments = argumentsOf(parseKeys).filter(({ name }) => families[name]?.includes(familyOf(field)) ?? true);
  const matching = pick(
    keys,
    ...('name' in field ? ['aliases'] : []),
    ...(path.length === 2 ? ['regex'] : []),
    'coerce',
  );
  const described = pick(keys, 'title', 'description');
  const isFree = isNested(field) || field.type === 'any';
  const readDefault = (text: string): unknown => (isFree ? parseValue(text) : parseScalar(text, field.type));
  return (
    <div>
      <Collapsible
        title="Reading values"
        summary={[...nonDefaultNames(field.parse, parseArguments), ...(field.default === undefined ? [] : ['default'])]}
      >
        <Lock isLocked={!canEdit}>
          <ArgumentsForm args={parseArguments} form={parse} />
          <TextField
            label="Default"
            description="Fills empty cells."
            value={(isFree ? formatValue : textOf)(form.values.default)}
            error={errorAt(form, 'default')}
            onChange={(text) => form.change('default', text === '' ? undefined : readDefault(text))}
          />
        </Lock>
      </Collapsible>
      <Collapsible title="Matching the file" summary={nonDefaultNames(field, matching)}>
        <Lock isLocked={!canEdit}>
          <ArgumentsForm args={matching} form={form} />
        </Lock>
      </Collapsible>
      <Collapsible
        title="Documentation"
        summary={[...nonDefaultNames(field, described), ...(field.metadata ? ['metadata'] : [])]}
      >
        <Lock isLocked={!canEdit}>
          <ArgumentsForm args={described} form={form} />
          <DictionaryField label="Metadata" noun="key" path={[...path, 'metadata']} entries={field.metadata} />
        </Lock>
      </Collapsible>
    </div>
  );
}
