import { argumentsOf, mappingKeys } from '@schema-studio/schema';
import { type ReactNode, useMemo } from 'react';
import { declaredNames } from '../../editor/expression-names.ts';
import { ArgumentsForm, pick } from '../../inspector/form/arguments-form.tsx';
import { Section } from '../../inspector/form/parts.tsx';
import { errorAt, useForm } from '../../inspector/form/use-form.ts';
import { textOf } from '../../inspector/form/values.ts';
import type { ValidSchema } from '../../state/store.ts';
import { Select } from '../../ui/index.ts';
import { namesOf } from '../source-lines.ts';
import type { MappingModel } from '../use-mapping.ts';
import { SourceSchema } from './source-schema.tsx';
import { StepList } from './step-list.tsx';
import { Suggestions } from './suggestions.tsx';

const keys = argumentsOf(mappingKeys);

const policies = [
  {
    key: 'mode',
    label: 'Columns of the result',
    choices: {
      replace: 'Only the declared ones',
      append: "The source's, then the declared ones",
      prepend: "The declared ones, then the source's",
    },
  },
  {
    key: 'missing',
    label: 'A source that the file lacks',
    choices: { error: 'Is a problem', nullify: 'Gives empty values', skip: 'Leaves its column out' },
  },
  {
    key: 'ambiguous',
    label: 'A name that several sources fit',
    choices: { error: 'Is a problem', skip: 'Leaves its column out' },
  },
] as const;

/** What is done to the rows, before and after the fields, and the mapping's settings. */
export function MappingForm({
  validSchema,
  model,
}: {
  readonly validSchema: ValidSchema;
  readonly model: MappingModel;
}): ReactNode {
  const { schema, merged } = validSchema;
  const { sources } = model;
  const { params, functions, mapping } = schema;
  const names = useMemo(() => ({ columns: namesOf(sources), params, functions }), [sources, params, functions]);
  const declared = declaredNames(schema).columns;
  const expressions = new Set(declared.map(({ expression }) => expression));
  const sortable = {
    ...names,
    columns: [...declared, ...names.columns.filter(({ expression }) => !expressions.has(expression))],
  };
  const form = useForm('mapping', ['mapping'], merged.mapping ?? {});
  return (
    <>
      <Suggestions model={model} />
      <StepList validSchema={validSchema} sources={sources} names={names} />
      <Section title="Groups and order">
        <ArgumentsForm args={pick(keys, 'group_by')} form={form} names={names} />
        <ArgumentsForm args={pick(keys, 'sort_by')} form={form} names={sortable} />
      </Section>
      <Section title="Settings">
        {policies.map(({ key, label, choices }) => (
          <Select
            key={key}
            label={label}
            options={Object.entries(choices).map(([value, words]) => ({ value, label: words }))}
            value={textOf(form.values[key] ?? mapping?.[key] ?? (key === 'mode' ? undefined : 'error')) || undefined}
            placeholder="As in the file: there is no mapping yet"
            error={errorAt(form, key)}
            onChange={(value) => form.change(key, value)}
          />
        ))}
        <SourceSchema form={form} />
      </Section>
    </>
  );
}
