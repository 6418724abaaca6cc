import { allFields, allowsAbsentButNotNull, type Field, listed, type Schema } from '@schema-studio/schema';
import type { Loss } from '../format.ts';
import { changed } from '../shared/loss.ts';
import { LossTracker } from '../shared/loss-tracker.ts';

function markField(field: Field, depth: number, schema: Schema, tracker: LossTracker): void {
  tracker.markExported(
    field,
    'nullable',
    'required',
    'unique',
    'duplicates',
    'default',
    'regex',
    'aliases',
    'parse',
    'coerce',
  );
  for (const check of field.checks) tracker.markExported(check);
  const markWeakened = (message: string): void => tracker.markWeakened(field, 'type', message);
  if (!field.coerce)
    tracker.markWeakened(
      field,
      'coerce',
      'Only the kind of the stored type is checked, such as number, and row by row.',
    );
  if (allowsAbsentButNotNull(field))
    tracker.markWeakened(field, 'required', 'Where it is absent it is written as null, which its own rules refuse.');
  if (field.type === 'time' || field.type === 'any' || (field.type === 'duration' && depth > 0))
    markWeakened('The values are checked, and written as text.');
  if (field.type === 'map' && field.keys.type !== 'string') markWeakened('Its keys are checked, and written as text.');
  if (field.type === 'struct')
    markWeakened(
      'Its fields are found only by name and alias, and keys that it does not declare are neither reported nor written. A required field that no record has counts as null in each row.',
    );
  if ('regex' in field && field.regex && schema.mapping?.group_by.length)
    tracker.markDropped(field, 'regex', 'the columns that match the pattern, since the mapping has group_by');
}

function markMapping(schema: Schema, tracker: LossTracker): void {
  const { mapping } = schema;
  if (!mapping) return;
  const markWeakened = (message: string): void => tracker.markWeakened(schema, 'mapping', message);
  const paths = mapping.fields.flatMap(({ from = [] }) => from).filter((path) => /.\../.test(path));
  if (paths.length > 0 && mapping.missing !== 'nullify')
    markWeakened(`A key that no record has, in ${listed(paths, 'or', 3)}, gives null, and is not reported as missing.`);
  if (mapping.ambiguous === 'skip') markWeakened('A source that several columns fit counts as missing.');
  for (const step of mapping.steps) {
    if (step.step === 'join' && step.as === undefined)
      markWeakened(`The columns of ${step.table} are found only under its name, as in ${step.table}.name.`);
    if (step.step === 'patch')
      markWeakened(
        `The patch from ${step.table} changes only columns that the schema reads, and its unused rows are not counted.`,
      );
  }
  const sorts = mapping.sort_by.length > 0 || mapping.steps.some(({ step }) => step === 'newest');
  if (sorts && !mapping.source)
    markWeakened('Source columns are ordered as numbers, ISO dates or text; another format needs a source schema.');
}

/** Every way in which the job differs from the engine, for this schema. */
export function jobLosses(schema: Schema, fixedParams: readonly string[]): Loss[] {
  const tracker = new LossTracker(schema);
  tracker.markExported(schema, 'strict', 'ordered', 'add_missing_columns', 'read', 'mapping', 'title', 'description');
  for (const { field, depth } of allFields(schema.columns)) markField(field, depth, schema, tracker);
  for (const check of schema.checks) tracker.markExported(check);
  markMapping(schema, tracker);
  const unread = Object.entries(schema.read).filter(
    ([key, value]) => ['skip_rows', 'sheet', 'records'].includes(key) || (key === 'header' && Number(value) !== 1),
  );
  if (unread.length > 0)
    tracker.markChanged(
      schema,
      'read',
      `The job takes the first line as the header, and ignores ${listed(
        unread.map(([key]) => key),
        'and',
      )}.`,
    );
  const ofParams = fixedParams.map((name) => ({
    column: null,
    check: 'params',
    ...changed(`The parameter ${name} is written into the job, and cannot be overridden.`),
  }));
  return [...(schema.mapping?.source ? jobLosses(schema.mapping.source, []) : []), ...tracker.losses(), ...ofParams];
}
