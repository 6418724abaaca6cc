// The bodies of the methods that check a whole table.
import {
  type Duplicates,
  type Relationship,
  resolveField,
  type Schema,
  type TableCheck,
  types,
} from '@schema-studio/schema';
import { literalOf } from '../../python/literals.ts';
import type { Block } from '../../python/module.ts';
import { absent, holds, valueOrNull } from '../../python/rules/logic.ts';
import { lowerExpression, lowerKey, operandOf } from '../../python/rules/lower.ts';
import { compare, converted, widened } from '../../python/rules/operators.ts';
import { and, columnsIn, not, type Part, partOf, type Term } from '../../python/rules/term.ts';
import { broken, rowViolation, selected } from '../../python/rules/violations.ts';
import { unprintable } from '../../shared/unprintable.ts';
import type { Backend, Measure } from './backend.ts';

export interface Body {
  readonly lines: Block;
  /** The columns that it needs. */
  readonly reads: readonly Part[];
  /** Whether it gives one verdict, rather than one for each row. */
  readonly isWhole?: boolean;
}

const verdicts: Readonly<Record<Relationship, (alpha: number) => string>> = {
  greater_than: (alpha) => `t > 0 and p / 2 < ${alpha}`,
  less_than: (alpha) => `t < 0 and p / 2 < ${alpha}`,
  not_equal: (alpha) => `p < ${alpha}`,
  equal: (alpha) => `p >= ${alpha}`,
};

const keysOf = (names: readonly string[], schema: Schema): Part[] =>
  names.map((name) => {
    const key = lowerKey(name, schema);
    return key.kind === 'part' && !key.of && !['json', 'list'].includes(key.type.name) ? key : unprintable();
  });

const withKeys = (rows: Term, keys: readonly Part[]): Term => and(rows, ...keys.map((key) => not(absent(key))));

export function uniqueBody(
  names: readonly string[],
  rows: Term,
  duplicates: Duplicates,
  schema: Schema,
  backend: Backend,
): Body {
  const keys = keysOf(names, schema);
  return { lines: backend.unique(keys, withKeys(rows, keys), duplicates), reads: [...keys, ...columnsIn(rows)] };
}

function aggregateBody(check: TableCheck & { check: 'aggregate' }, rows: Term, schema: Schema, backend: Backend): Body {
  const measures: Measure[] = [];
  const summarise = (aggregate: string, given: Term | undefined): Term => {
    const isCount = aggregate.startsWith('count');
    const isFloat = ['mean', 'median', 'stddev'].includes(aggregate);
    const value =
      given && valueOrNull(isFloat ? converted(given, types.float) : aggregate === 'sum' ? widened(given) : given);
    if (value?.kind === 'literal') unprintable();
    const name = `${aggregate}_${measures.length + 1}`;
    measures.push({ name, aggregate, value });
    return {
      ...partOf(resolveField({ type: 'float64', nullable: !isCount }), name),
      type: isCount || !value ? types.integer : value.type,
    };
  };
  const violation = broken(lowerExpression(check.expr, { schema, summarise }), check);
  const by = keysOf(check.by ?? [], schema);
  const reads = [rows, ...by, ...measures.flatMap(({ value }) => value ?? [])].flatMap(columnsIn);
  return { lines: backend.groups(by, measures, rows, violation), reads, isWhole: true };
}

function tTestBody(
  check: TableCheck & { check: `${string}_ttest` },
  rows: Term,
  schema: Schema,
  backend: Backend,
): Body {
  const sample = (name = '', within = rows): { value: Term; rows: Term } => {
    const value = operandOf(lowerKey(name, schema));
    return { value: valueOrNull(value.type.name === 'decimal' ? converted(value, types.float) : value), rows: within };
  };
  const isOne = check.check === 'one_sample_ttest';
  const group = isOne || check.by === undefined ? undefined : operandOf(lowerKey(check.by, schema));
  const samples =
    !isOne && group
      ? (check.samples ?? []).map((one) =>
          sample(check.column, and(rows, holds(compare('equal', group, literalOf(one, group.type))))),
        )
      : (isOne ? [check.column] : (check.columns ?? [])).map((name) => sample(name));
  const test = backend.tTest(samples, isOne ? String(check.mean) : '', isOne || check.equal_var !== false);
  const usesT = check.relationship.endsWith('_than');
  return {
    lines: [
      ...test.map((line) => (usesT ? line : line.replace(/^t, p =/, '_, p ='))),
      `return bool(${verdicts[check.relationship](check.alpha ?? 0.01)})`,
    ],
    reads: samples.flatMap((one) => [one.value, one.rows].flatMap(columnsIn)),
    isWhole: true,
  };
}

export function tableBody(check: TableCheck, schema: Schema, backend: Backend): Body {
  const rows = selected(check, { schema });
  switch (check.check) {
    case 'expr': {
      const violation = rowViolation(check, schema);
      return { lines: backend.check(violation), reads: columnsIn(violation) };
    }
    case 'unique':
      return uniqueBody(check.columns, rows, check.duplicates ?? 'all', schema, backend);
    case 'foreign_key': {
      if (check.table !== undefined) unprintable();
      const [keys, references] = [keysOf(check.columns, schema), keysOf(check.references, schema)];
      if (keys.some(({ type }, index) => type.name !== references[index]?.type.name)) unprintable();
      return {
        lines: backend.reference(keys, references, withKeys(rows, keys)),
        reads: [...keys, ...references, ...columnsIn(rows)],
      };
    }
    case 'row_count': {
      const { min, max } = check;
      const count = backend.count(rows);
      const bounded =
        max === undefined ? `${count} >= ${min}` : `${min === undefined ? '' : `${min} <= `}${count} <= ${max}`;
      return { lines: [`return ${bounded}`], reads: columnsIn(rows), isWhole: true };
    }
    case 'aggregate':
      return aggregateBody(check, rows, schema, backend);
    case 'one_sample_ttest':
    case 'two_sample_ttest':
      return tTestBody(check, rows, schema, backend);
  }
}
