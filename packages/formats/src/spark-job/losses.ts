import { allFields, type Field, listed, type Schema } from '@schema-studio/schema';
import type { Loss } from '../format.ts';
import { Ledger } from '../shared/ledger.ts';

function noteField(field: Field, depth: number, schema: Schema, ledger: Ledger): void {
  ledger.carry(field, 'nullable', 'required', 'unique', 'duplicates', 'default', 'regex', 'aliases', 'parse', 'coerce');
  for (const check of field.checks) ledger.carry(check);
  const weaken = (message: string): void => ledger.weaken(field, 'type', message);
  if (!field.coerce)
    ledger.weaken(field, 'coerce', 'Only the kind of the stored type is demanded, such as a number, and row by row.');
  if (field.type === 'time' || field.type === 'any' || (field.type === 'duration' && depth > 0))
    weaken('It is checked, and written as text.');
  if (field.type === 'map' && field.keys.type !== 'string') weaken('Its keys are checked, and written as text.');
  if (field.type === 'struct')
    weaken(
      'Its fields are found only by name and alias, and keys that it does not declare are neither reported nor written. A required field that no record has counts as null in each row.',
    );
  if ('regex' in field && field.regex && schema.mapping?.group_by.length)
    ledger.weaken(field, 'regex', 'Under group_by, columns that match the pattern are left out.');
}

function noteMapping(schema: Schema, ledger: Ledger): void {
  const { mapping } = schema;
  if (!mapping) return;
  const weaken = (message: string): void => ledger.weaken(schema, 'mapping', message);
  const paths = mapping.fields.flatMap(({ from = [] }) => from).filter((path) => /.\../.test(path));
  if (paths.length > 0 && mapping.missing !== 'nullify')
    weaken(`A key that no record has, in ${listed(paths, 'or', 3)}, gives null, and is not reported as missing.`);
  if (mapping.ambiguous === 'skip') weaken('A source that several columns fit counts as missing.');
  for (const step of mapping.steps) {
    if (step.step === 'join' && step.as === undefined)
      weaken(`The columns of ${step.table} are found only under its name, as in ${step.table}.name.`);
    if (step.step === 'patch')
      weaken(
        `The patch from ${step.table} changes only columns that the schema reads, and its unused rows are not counted.`,
      );
  }
  const sorts = mapping.sort_by.length > 0 || mapping.steps.some(({ step }) => step === 'newest');
  if (sorts && !mapping.source)
    weaken('Source columns are ordered as numbers, ISO dates or text; another spelling needs a source schema.');
}

/** Every way in which the job differs from the engine, for this schema. */
export function jobLosses(schema: Schema, fixedParams: readonly string[]): Loss[] {
  const ledger = new Ledger(schema);
  ledger.carry(schema, 'strict', 'ordered', 'add_missing_columns', 'read', 'mapping', 'title', 'description');
  for (const { field, depth } of allFields(schema.columns)) noteField(field, depth, schema, ledger);
  for (const check of schema.checks) ledger.carry(check);
  noteMapping(schema, ledger);
  const unread = Object.entries(schema.read).filter(
    ([key, value]) => ['skip_rows', 'sheet', 'records'].includes(key) || (key === 'header' && Number(value) !== 1),
  );
  if (unread.length > 0)
    ledger.weaken(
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
    message: `The parameter ${name} is written into the job, and cannot be overridden.`,
  }));
  return [...(schema.mapping?.source ? jobLosses(schema.mapping.source, []) : []), ...ledger.losses(), ...ofParams];
}
