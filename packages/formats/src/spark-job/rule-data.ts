import type { Rule } from '@schema-studio/compile';
import { build, type Part, type Schema, textOf } from '@schema-studio/schema';
import { checkId } from './job-plan.ts';
import { plainCondition } from './plain-condition.ts';
import { Call, type Data, Sql } from './python-data.ts';
import { byName, type Fields, type Print, withValues } from './sql-values.ts';

function testFields(test: Exclude<Rule['test'], { kind: 'row' }>, sql: Print): Fields {
  const applies = sql(test.applies);
  switch (test.kind) {
    case 'unique':
      return { applies, keys: test.keys.map(sql), duplicates: test.duplicates };
    case 'reference': {
      const [targets, values] =
        test.table === undefined ? [test.targets.map(sql)] : withValues((there) => test.targets.map(there));
      return { applies, keys: test.keys.map(sql), table: test.table ?? null, targets, their_values: values };
    }
    case 'presence':
      return { applies, options: new Map(test.options.map(({ name, found }) => [name, sql(found)])) };
    case 'groups': {
      const keys = test.by.map(({ name, value }) => ({ name, value: build.aggregate('min', value) }));
      const shown = [...keys, ...test.measures].map(({ name, value }) => ({ name, value: textOf(value) }));
      return {
        applies,
        by: test.by.map(({ value }) => sql(value)),
        passes: sql(test.passes),
        shown: byName(shown, sql),
      };
    }
    case 'ttest': {
      const { mean, relationship, alpha, equalVariance } = test;
      return {
        applies,
        samples: test.samples.map(({ value }) => sql(value)),
        mean,
        relationship,
        alpha,
        equal_var: equalVariance,
      };
    }
  }
}

export function ruleData(rule: Rule, parts: readonly Part[], sql: Print, { checks }: Schema): Data {
  const { column, check, message, test, name, marks, originalText } = rule;
  const severity = rule.isNotice ? 'notice' : rule.severity;
  const rejects = ['row', 'unique', 'reference'].includes(test.kind);
  const isMalformed = check === 'malformed_row' && originalText.kind === 'literal';
  const hasTable = test.kind === 'reference' && test.table !== undefined;
  return new Call('Rule', [column, check, message], {
    ...(test.kind === 'row'
      ? { fails: sql(plainCondition(test.fails, parts)) }
      : { test: { kind: test.kind, ...testFields(test, sql) } }),
    shown: isMalformed ? new Sql('_malformed') : rejects ? sql(originalText) : undefined,
    severity: severity === 'error' ? undefined : severity,
    name,
    uses: marks.join() === (column ?? '') ? undefined : marks,
    id: hasTable ? checkId(checks.findIndex(({ origin }) => origin === rule.origin)) : undefined,
  });
}
