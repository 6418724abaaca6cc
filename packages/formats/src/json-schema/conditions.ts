// The row expressions that JSON Schema can say: columns compared with constants, joined by AND, OR and NOT.
import {
  type Column,
  type ColumnCheck,
  type Comparison,
  isScalar,
  likePattern,
  Mistake,
  numberFrom,
  parseExpression,
  type Scalar,
  type Schema,
  type Syntax,
} from '@schema-studio/schema';
import { hasDefault } from '../shared/checks.ts';
import { spelledAll } from '../shared/keywords.ts';
import { jsonType, keywordsOf, type Subschema } from './export-field.ts';

/** The rows for which a condition is true, and those for which it is false. For the rest it is null. */
export interface Verdicts {
  readonly holds: Subschema;
  readonly fails: Subschema;
}

const checks = {
  equal: ['equal_to', 'equal_to'],
  not_equal: ['not_equal_to', 'not_equal_to'],
  less: ['less_than', 'greater_than'],
  less_or_equal: ['less_than_or_equal_to', 'greater_than_or_equal_to'],
  greater: ['greater_than', 'less_than'],
  greater_or_equal: ['greater_than_or_equal_to', 'less_than_or_equal_to'],
} as const satisfies Record<Comparison, readonly [given: string, mirrored: string]>;

const having = ({ name }: Column, keywords: Subschema): Subschema => ({
  properties: new Map([[name, keywords]]),
  required: [name],
});

export function checkVerdicts(check: ColumnCheck, column: Column): Verdicts | undefined {
  const keywords = hasDefault(column) || column.regex ? undefined : keywordsOf(check, column);
  const type = jsonType(column);
  return keywords && { holds: having(column, { type, ...keywords }), fails: having(column, { type, not: keywords }) };
}

/** `own` is the column that `$value` stands for. */
export function conditionVerdicts(text: string, schema: Schema, own?: Column): Verdicts | undefined {
  const columnAt = (node: Syntax): Column | undefined => {
    const named = node.kind === 'name' ? schema.columns.find(({ name }) => name === node.name) : undefined;
    const column = node.kind === 'parameter' && node.name === 'value' ? own : named;
    return column && !column.regex && !hasDefault(column) ? column : undefined;
  };
  const parameter = (node: Syntax): Scalar | readonly Scalar[] | undefined =>
    node.kind === 'parameter' && Object.hasOwn(schema.params, node.name) ? schema.params[node.name] : undefined;
  const constant = (node: Syntax): Scalar | undefined => {
    if (node.kind === 'text') return node.text;
    if (node.kind === 'number') return numberFrom(node.text);
    if (node.kind === 'negate' && node.operand.kind === 'number') return numberFrom(`-${node.operand.text}`);
    const value = node.kind === 'constant' ? node.value : parameter(node);
    return isScalar(value) ? value : undefined;
  };
  const tested = (subject: Syntax, check: ColumnCheck): Verdicts | undefined => {
    const column = columnAt(subject);
    return column && checkVerdicts(check, column);
  };
  const verdicts = (node: Syntax): Verdicts | undefined => {
    switch (node.kind) {
      case 'name':
      case 'parameter':
        return tested(node, { check: 'equal_to', value: true });
      case 'not': {
        const inner = verdicts(node.operand);
        return inner && { holds: inner.fails, fails: inner.holds };
      }
      case 'and':
      case 'or': {
        const sides = spelledAll(node.operands, verdicts);
        const [all, some] = node.kind === 'and' ? ['allOf', 'anyOf'] : ['anyOf', 'allOf'];
        return (
          sides && {
            holds: { [all]: sides.map(({ holds }) => holds) },
            fails: { [some]: sides.map(({ fails }) => fails) },
          }
        );
      }
      case 'is_null': {
        const column = columnAt(node.operand);
        const holds = column && { properties: new Map([[column.name, { type: 'null' }]]) };
        return column && holds && { holds, fails: having(column, { not: { type: 'null' } }) };
      }
      case 'compare': {
        const isMirrored = !columnAt(node.left);
        const value = constant(isMirrored ? node.left : node.right);
        if (value === undefined || node.operator === 'same') return undefined;
        return tested(isMirrored ? node.right : node.left, { check: checks[node.operator][isMirrored ? 1 : 0], value });
      }
      case 'in': {
        const values =
          node.options.kind === 'list' ? spelledAll(node.options.operands, constant) : parameter(node.options);
        return Array.isArray(values) ? tested(node.operand, { check: 'isin', values }) : undefined;
      }
      case 'like':
        if (node.pattern.kind !== 'text') return undefined;
        return tested(node.operand, {
          check: 'str_contains',
          pattern: likePattern(node.pattern.text, node.ignoreCase),
        });
      default:
        return undefined;
    }
  };
  try {
    return verdicts(parseExpression(text));
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}
