// Edits to several columns at once. Each function gives one list of edits, which is one undo step.
import { changeTypeSafely } from '@schema-studio/engine';
import {
  type Argument,
  type DocumentPath,
  type Edit,
  type Field,
  plainValueAt,
  printJson,
  type Refactoring,
  type TypeName,
  withRemovals,
} from '@schema-studio/schema';
import type { ValidSchema } from '../../state/store.ts';
import { isFrom } from '../checks/check-count.tsx';
import type { Values } from '../form/use-form.ts';
import { listOf, parseScalar, textOf } from '../form/values.ts';

/** `isValid` says whether the document would have no errors after some edits. */
export function changeTypes(
  validSchema: ValidSchema,
  fields: readonly Field[],
  type: TypeName,
  isValid: (edits: readonly Edit[]) => boolean,
): Refactoring {
  // A field goes with the struct or list around it, if that changes too.
  const changing = fields.filter((field) => field.type !== type);
  const outermost = changing.filter(
    (field) => !changing.some((one) => one !== field && isFrom(field.origin, one.origin)),
  );
  const changes = outermost.map((field) => changeTypeSafely(validSchema, field, type));
  const edits = changes.flatMap((change) => change.edits);
  const byOrigin = new Map(changes.flatMap((change) => change.dependents).map((one) => [printJson(one.origin), one]));
  let dependents = [...byOrigin.values()];
  // A rule such as `a < b` breaks if either column changes alone, and may hold if both do.
  const shared = dependents.filter((one) => !outermost.some((field) => isFrom(one.origin, field.origin)));
  for (const candidate of shared) {
    const others = dependents.filter((one) => one !== candidate);
    if (isValid(withRemovals({ edits, dependents: others }))) dependents = others;
  }
  return { edits, dependents };
}

/** Values in `check` are text as it was typed, and are read in each field's own type. No field gets a check twice. */
export function addCheckToAll(
  { document }: ValidSchema,
  fields: readonly Field[],
  check: Values,
  args: readonly Argument[],
): Edit[] {
  const contentOf = (values: unknown): string => printJson(Object.entries(values ?? {}).sort());
  return fields.flatMap(({ origin, type }) => {
    const typed = (value: unknown): unknown => parseScalar(textOf(value), type);
    const entries = Object.entries(check).flatMap(([key, value]) => {
      const input = args.find(({ name }) => name === key)?.input;
      if (value === undefined) return [];
      return [[key, input === 'value' ? typed(value) : input === 'values' ? listOf(value).map(typed) : value]];
    });
    const value = Object.fromEntries(entries);
    const path: DocumentPath = [...origin.path, 'checks'];
    const isThere = listOf(plainValueAt(document, path)).some((old) => contentOf(old) === contentOf(value));
    return isThere ? [] : [{ insert: path, value }];
  });
}
