import { duckdb, type Plan, type PlannedColumn } from '@schema-studio/compile';
import type { Expression } from '@schema-studio/schema';
import type { EditTarget } from '../results.ts';
import { parseRewrites } from './repaired-cell.ts';

/** The columns that values are computed from, traced back through the steps as far as they go. */
function inputsOf(values: readonly Expression[], { stages }: Plan): Set<string> {
  const names = duckdb.columnsIn(values);
  for (const { name, value } of stages.toReversed().flatMap(({ adds }) => adds)) {
    if (names.delete(name)) for (const input of duckdb.columnsIn([value])) names.add(input);
  }
  for (const stage of stages) if (stage.kind === 'screen') names.delete(stage.as);
  names.delete('kinds');
  names.delete('malformed');
  return names;
}

/** Which cell of the file an edit of this column changes, or why there is none. */
export function editTargetOf(column: PlannedColumn, plan: Plan): EditTarget {
  const {
    cell,
    stages: [source = cell],
  } = column;
  if (plan.stages.some(({ kind }) => kind === 'group')) return { reason: 'grouped' };
  const inputs = [...inputsOf([source.text], plan)];
  const [only] = inputs;
  if (only === undefined) return { reason: 'constant' };
  if (inputs.some((name) => !/^c\d+$/.test(name))) return { reason: 'step' };
  if (inputs.length > 1) return { reason: 'several_columns' };
  const isMapped = cell.text.kind !== 'column' || cell.text.name !== only || parseRewrites(column).length > 0;
  return { fileIndex: Number(only.slice(1)), isMapped };
}
