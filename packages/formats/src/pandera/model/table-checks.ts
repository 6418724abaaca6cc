// The bodies of the methods that check a whole table.
import {
  columnsIn,
  type Duplicates,
  declaredSymbols,
  type FieldReference,
  fieldReference,
  type Relationship,
  resolveField,
  resolveKey,
  type Schema,
  type TableCheck,
  type Test,
  type TypedExpression,
  types,
} from '@schema-studio/schema';
import type { Block } from '../../python/module.ts';
import { and, not } from '../../python/rules/build.ts';
import { isNull, valueOrNull } from '../../python/rules/logic.ts';
import { converted, widened } from '../../python/rules/operators.ts';
import { type Summarise, toPython } from '../../python/rules/translate.ts';
import { resolveOnTable, rowViolation, selected, violationOf } from '../../python/rules/violations.ts';
import { unprintable } from '../../shared/unprintable.ts';
import type { Backend, Measure } from './backend.ts';

type TestOf<Kind extends Test['kind']> = Test<TypedExpression> & { kind: Kind };
type RowCount = TableCheck & { check: 'row_count' };

export interface Body {
  readonly lines: Block;
  /** The columns that it needs. */
  readonly reads: readonly FieldReference[];
  /** Whether it gives one verdict, rather than one for each row. */
  readonly isWhole?: boolean;
}

const verdicts: Readonly<Record<Relationship, (alpha: number) => string>> = {
  greater_than: (alpha) => `t > 0 and p / 2 < ${alpha}`,
  less_than: (alpha) => `t < 0 and p / 2 < ${alpha}`,
  not_equal: (alpha) => `p < ${alpha}`,
  equal: (alpha) => `p >= ${alpha}`,
};

/** A data frame's keys are columns of plain values. */
const keyColumns = (keys: readonly TypedExpression[]): FieldReference[] =>
  keys.map((key) =>
    key.kind === 'field' && !key.of && !['json', 'list'].includes(key.type.name) ? key : unprintable(),
  );

const withKeys = (rows: TypedExpression, keys: readonly FieldReference[]): TypedExpression =>
  and(rows, ...keys.map((key) => not(isNull(key))));

export function uniqueBody(
  given: readonly TypedExpression[],
  rows: TypedExpression,
  duplicates: Duplicates,
  backend: Backend,
): Body {
  const keys = keyColumns(given);
  return { lines: backend.unique(keys, withKeys(rows, keys), duplicates), reads: [...keys, ...columnsIn(rows)] };
}

function referenceBody(test: TestOf<'reference'>, rows: TypedExpression, schema: Schema, backend: Backend): Body {
  if (test.table !== undefined) unprintable();
  const keys = keyColumns(test.keys);
  const references = keyColumns(test.references.map((name) => resolveKey(name, declaredSymbols(schema))));
  if (keys.some(({ type }, index) => type.name !== references[index]?.type.name)) unprintable();
  return {
    lines: backend.reference(keys, references, withKeys(rows, keys)),
    reads: [...keys, ...references, ...columnsIn(rows)],
  };
}

function groupsBody(test: TestOf<'groups'>, check: TableCheck, rows: TypedExpression, backend: Backend): Body {
  const measures: Measure[] = [];
  const summarise: Summarise = (aggregate, given) => {
    const isCount = aggregate.startsWith('count');
    const isFloat = ['mean', 'median', 'stddev'].includes(aggregate);
    const value =
      given && valueOrNull(isFloat ? converted(given, types.float) : aggregate === 'sum' ? widened(given) : given);
    if (value?.kind === 'literal') unprintable();
    const name = `${aggregate}_${measures.length + 1}`;
    measures.push({ name, aggregate, value });
    return {
      ...fieldReference(resolveField({ type: 'float64', nullable: !isCount }), name),
      type: isCount || !value ? types.integer : value.type,
    };
  };
  const violation = violationOf(toPython(test.passes, summarise), check);
  const by = keyColumns(test.by.map(({ value }) => value));
  const reads = [rows, ...by, ...measures.flatMap(({ value }) => value ?? [])].flatMap(columnsIn);
  return { lines: backend.groups(by, measures, rows, violation), reads, isWhole: true };
}

function rowCountBody({ min, max }: RowCount, rows: TypedExpression, backend: Backend): Body {
  const count = backend.count(rows);
  const bounded =
    max === undefined ? `${count} >= ${min}` : `${min === undefined ? '' : `${min} <= `}${count} <= ${max}`;
  return { lines: [`return ${bounded}`], reads: columnsIn(rows), isWhole: true };
}

function tTestBody(test: TestOf<'ttest'>, rows: TypedExpression, backend: Backend): Body {
  const samples = test.samples.map(({ value, where }) => {
    const number = toPython(value);
    return {
      value: valueOrNull(number.type.name === 'decimal' ? converted(number, types.float) : number),
      rows: and(rows, selected(where)),
    };
  });
  const usesT = test.relationship.endsWith('_than');
  const statements = backend.tTest(samples, String(test.mean), test.equalVariance);
  const lines = usesT ? statements : statements.map((line) => line.replace(/^t, p =/, '_, p ='));
  return {
    lines: [...lines, `return bool(${verdicts[test.relationship](test.alpha)})`],
    reads: samples.flatMap((one) => [one.value, one.rows].flatMap(columnsIn)),
    isWhole: true,
  };
}

export function tableBody(check: TableCheck, schema: Schema, backend: Backend): Body {
  const { tests, where } = resolveOnTable(check, schema);
  const [test, rows] = [tests[0], selected(where)];
  if (check.check === 'row_count') return rowCountBody(check, rows, backend);
  switch (test?.kind) {
    case 'row': {
      const violation = rowViolation(check, schema);
      return { lines: backend.check(violation), reads: columnsIn(violation) };
    }
    case 'unique':
      return uniqueBody(test.keys, rows, test.duplicates, backend);
    case 'reference':
      return referenceBody(test, rows, schema, backend);
    case 'groups':
      return groupsBody(test, check, rows, backend);
    case 'ttest':
      return tTestBody(test, rows, backend);
    default:
      return unprintable();
  }
}
