import type { Column, ColumnCheck, Schema, TableCheck } from '@schema-studio/schema';
import type { Exported } from '../format.ts';
import { unlessEmpty } from '../shared/descriptor-import.ts';
import { descriptorJson } from '../shared/descriptor-text.ts';
import { Ledger } from '../shared/ledger.ts';
import { checkVerdicts, conditionVerdicts } from './conditions.ts';
import {
  describeAnnotations,
  describeMembers,
  jsonType,
  keywordsOf,
  noteWeakening,
  type Subschema,
} from './export-field.ts';

/** A rule that one property's keywords cannot say, since it has a `where` or is an expression. */
function rowRule(check: ColumnCheck | TableCheck, schema: Schema, column?: Column): Subschema | undefined {
  if (check.severity === 'warning' || (check.check !== 'expr' && check.where === undefined)) return undefined;
  const own = check as ColumnCheck;
  const verdicts =
    own.check === 'expr' ? conditionVerdicts(own.expr, schema, column) : column && checkVerdicts(own, column);
  const selected = check.where === undefined ? undefined : conditionVerdicts(check.where, schema, column);
  if (!verdicts || (check.where !== undefined && !selected)) return undefined;
  const demand = (): Subschema => {
    if (check.ignore_nulls === false) return verdicts.holds;
    if (!column) return { not: verdicts.fails };
    const empty = conditionVerdicts('$value IS NULL', schema, column)?.holds;
    const keywords = keywordsOf(own, column);
    if (!keywords) return { anyOf: [empty, { not: verdicts.fails }] };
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
  const ledger = new Ledger(schema);
  const members = describeMembers(schema.columns, ledger, schema.strict === true);
  const rules: Subschema[] = [];
  for (const column of [...schema.columns.filter(({ regex }) => !regex), undefined]) {
    for (const check of (column ?? schema).checks) {
      const rule = rowRule(check, schema, column);
      if (!rule) continue;
      rules.push(rule);
      ledger.carry(check);
      noteWeakening(check, ledger);
    }
  }
  if (schema.strict === true) ledger.carry(schema, 'strict');
  const about = describeAnnotations(schema, ledger);
  const root = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...about,
    title: about.title ?? schema.name,
    type: 'object',
    ...members,
    allOf: unlessEmpty(rules),
  };
  return { text: `${descriptorJson(root)}\n`, losses: ledger.losses() };
}
