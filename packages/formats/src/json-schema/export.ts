import type { Column, ColumnCheck, Schema, TableCheck } from '@schema-studio/schema';
import type { Exported } from '../format.ts';
import { unlessEmpty } from '../shared/descriptor-import.ts';
import { descriptorJson } from '../shared/descriptor-text.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { checkSchemas, conditionSchemas } from './conditions.ts';
import {
  describeAnnotations,
  describeMembers,
  jsonType,
  keywordsOf,
  markPartialCheck,
  type Subschema,
} from './export-field.ts';

/** A rule that one property's keywords cannot express, since it has a `where` or is an expression. */
function rowRule(check: ColumnCheck | TableCheck, schema: Schema, column?: Column): Subschema | undefined {
  if (check.severity === 'warning' || (check.check !== 'expr' && check.where === undefined)) return undefined;
  const own = check as ColumnCheck;
  const schemasOf =
    own.check === 'expr' ? conditionSchemas(own.expr, schema, column) : column && checkSchemas(own, column);
  const selected = check.where === undefined ? undefined : conditionSchemas(check.where, schema, column);
  if (!schemasOf || (check.where !== undefined && !selected)) return undefined;
  const demand = (): Subschema => {
    if (check.ignore_nulls === false) return schemasOf.holds;
    if (!column) return { not: schemasOf.fails };
    const empty = conditionSchemas('$value IS NULL', schema, column)?.holds;
    const keywords = keywordsOf(own, column);
    if (!keywords) return { anyOf: [empty, { not: schemasOf.fails }] };
    const typed = { type: jsonType(column), ...keywords };
    return { properties: new Map([[column.name, column.nullable ? { anyOf: [{ type: 'null' }, typed] } : typed]]) };
  };
  const rule = selected
    ? Object.fromEntries([
        ['if', selected.holds],
        ['then', demand()],
      ])
    : demand();
  return { title: check.name, description: check.message, ...rule };
}

export function exportJsonSchema(schema: Schema): Exported {
  const tracker = new LossTracker(schema);
  const members = describeMembers(schema.columns, tracker, schema.strict === true);
  const rules: Subschema[] = [];
  for (const column of [...schema.columns.filter(({ regex }) => !regex), undefined]) {
    for (const check of (column ?? schema).checks) {
      const rule = rowRule(check, schema, column);
      if (!rule) continue;
      rules.push(rule);
      tracker.markExported(check);
      markPartialCheck(check, tracker);
    }
  }
  if (schema.strict === true) tracker.markExported(schema, 'strict');
  const about = describeAnnotations(schema, tracker);
  const root = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...about,
    title: about.title ?? schema.name,
    type: 'object',
    ...members,
    allOf: unlessEmpty(rules),
  };
  return { text: `${descriptorJson(root)}\n`, losses: tracker.losses() };
}
