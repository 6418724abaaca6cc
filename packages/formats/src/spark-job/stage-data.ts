import type { Stage } from '@schema-studio/compile';
import type { Schema } from '@schema-studio/schema';
import { stepId } from './inputs.ts';
import type { Data } from './python-data.ts';
import { byName, type Fields, type Print, withValues } from './sql-values.ts';

function stageFields(stage: Stage, sql: Print): Fields {
  switch (stage.kind) {
    case 'screen':
      return { as: stage.as };
    case 'filter':
      return { keep: sql(stage.keep) };
    case 'explode':
      return { list: sql(stage.list), as: stage.as };
    case 'newest':
      return { applies: sql(stage.applies), by: stage.by.map(sql), order: stage.order.map(sql) };
    case 'group':
      return { by: stage.by.map(sql), alone: sql(stage.alone), columns: byName(stage.columns, sql) };
    case 'sort':
      return {
        keys: stage.keys.map(({ value }) => sql(value)),
        descending: stage.keys.map(({ descending }) => descending),
      };
    case 'join': {
      const [theirs, values] = withValues((there) => ({
        theirs: stage.keys.map(([, key]) => there(key)),
        takes: byName(stage.takes, there),
      }));
      return {
        table: stage.table,
        ours: stage.keys.map(([key]) => sql(key)),
        ...theirs,
        matches: stage.matches,
        their_values: values,
      };
    }
  }
}

function idOf(stage: Stage, { mapping }: Schema): string | undefined {
  if (stage.kind === 'group') return 'group_by';
  return stage.step && mapping && stepId(mapping.steps.findIndex(({ origin }) => origin === stage.step));
}

export function stageData(stage: Stage, schema: Schema): Data {
  const [fields, values] = withValues((sql) => ({
    ...stageFields(stage, sql),
    adds: stage.adds.length > 0 ? byName(stage.adds, sql) : undefined,
  }));
  return { kind: stage.kind, id: idOf(stage, schema), ...fields, values };
}
