import type { Outcome, OutcomeColumn, Problem } from '@schema-studio/engine';
import { type Column, type MappingField, printPath, type Schema, type WithOrigin } from '@schema-studio/schema';

/** A declared column, or a field of a struct: whatever a mapping's field can fill. */
export interface TargetLine {
  /** As written in a field's `to`. */
  readonly name: string;
  readonly column: Column;
  readonly depth: number;
  readonly outer: string | null;
  readonly field: WithOrigin<MappingField> | undefined;
  /** The source's column that fills it without a field. */
  readonly match: Pick<OutcomeColumn, 'source' | 'matchedBy'> | undefined;
  /**
   * `broken`: its field names what the file lacks. `parts`: a struct that is filled part by part. `whole`: a part of a
   * struct that is filled in one piece. `unknown`: the file has not been checked against it.
   */
  readonly fillStatus: 'field' | 'name' | 'broken' | 'parts' | 'whole' | 'none' | 'unknown';
  readonly problems: readonly Problem[];
}

/** A struct that nothing fills is not counted, since its parts are. */
export const isUnfilled = ({ fillStatus, column }: TargetLine): boolean =>
  fillStatus === 'broken' || (fillStatus === 'none' && !(column.type === 'struct' && column.fields.length > 0));

/** `checked` is the schema that gave the outcome, which may lag behind `schema`. */
export function targetLines(schema: Schema, outcome?: Outcome, checked?: Schema): TargetLine[] {
  const fields = new Map(schema.mapping?.fields.map((field) => [field.to, field]));
  const found = new Map(outcome?.columns.map((column) => [column.name, column]));
  const known = new Set(checked?.columns.map(({ name }) => name));
  const problems = new Map<string, Problem[]>();
  for (const problem of outcome?.problems ?? []) {
    // What is inside a list or a map has no line of its own.
    const name = problem.inSource ? undefined : problem.column?.replace(/(\[\]|\{(key)?\}).*/, '');
    if (name !== undefined) problems.set(name, [...(problems.get(name) ?? []), problem]);
  }

  const walk = (column: Column, outerKeys: readonly string[], outer?: TargetLine): TargetLine[] => {
    const keys = [...outerKeys, column.name];
    const name = outer ? printPath(keys.map((key) => ({ key }))) : column.name;
    const field = fields.get(name);
    const hasParts = column.type === 'struct' && [...fields.keys()].some((to) => to.startsWith(`${name}.`));
    const match = !outer && !field && !hasParts && found.get(name)?.source !== undefined ? found.get(name) : undefined;
    const own = problems.get(name) ?? [];
    const isBroken = own.some(({ check, origin }) => check === 'required' && origin?.path[0] === 'mapping');
    const fillStatusOf = (): TargetLine['fillStatus'] => {
      if (field) return isBroken ? 'broken' : 'field';
      if (hasParts) return 'parts';
      if (outer)
        return outer.fillStatus === 'unknown'
          ? 'unknown'
          : /field|name|whole/.test(outer.fillStatus)
            ? 'whole'
            : 'none';
      return match ? 'name' : known.has(name) ? 'none' : 'unknown';
    };
    const position = { name, column, depth: outerKeys.length, outer: outer?.name ?? null };
    const line = { ...position, field, match, fillStatus: fillStatusOf(), problems: own };
    return [line, ...(column.type === 'struct' ? column.fields.flatMap((inner) => walk(inner, keys, line)) : [])];
  };
  return schema.columns.flatMap((column) => (column.regex ? [] : walk(column, [])));
}
