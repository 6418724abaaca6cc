// From a field of the mapping to the cell that it gives.
import { type TransformEntry, transforms } from '../catalogue/transforms/index.ts';
import { type Family, familyNames } from '../catalogue/types.ts';
import { type Cell, cellWhere, constantCell, firstCell } from '../conversion/cell.ts';
import type { MappingField } from '../document/model.ts';
import { and, FALSE, isFalse, isNull, not, or, share } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import { splitPath } from '../language/path.ts';
import { compileCondition, compileExpression } from '../lowering/lower.ts';
import { followCell, MissingSource } from '../lowering/navigate.ts';
import { asCell, ofCell } from '../lowering/operand.ts';
import type { Scope } from '../lowering/scope.ts';
import { at, type DocumentPath, SchemaError } from '../schema-error.ts';
import { categoryOf } from '../typed/categories.ts';
import { listed } from '../wording.ts';

/** The source's columns, as a mapping sees them. */
export interface SourceScope extends Scope {
  /** Throws `MissingSource` where there is none. */
  cell(name: string): Cell;
}

export interface Fault {
  /** Within the field. */
  readonly path: DocumentPath;
  /** What is wrong; it follows the column's name. */
  readonly message: string;
  /** Never null; at most one of a field's faults is true of a row. */
  readonly when: Expression;
}

export interface LoweredField {
  /** The value before its transforms, and after each. */
  readonly stages: readonly Cell[];
  /** The last stage; null wherever there is a fault. */
  readonly cell: Cell;
  readonly faults: readonly Fault[];
}

export function cellAtPath(path: string, scope: SourceScope): { cell: Cell; fault: Expression } {
  const { name, steps } = splitPath(path, scope.has);
  try {
    return followCell(scope.cell(name), steps);
  } catch (error) {
    // A header such as "No. of items" reads as a path, but may be a near miss of a column.
    if (!(error instanceof MissingSource) || steps.length === 0 || error.key !== name) throw error;
    return { cell: scope.cell(path), fault: FALSE };
  }
}

/** The first of several paths that is not null. Paths that the file lacks are skipped, unless it lacks all. */
function firstOf(paths: readonly string[], scope: SourceScope): { cell: Cell; fault: Expression } {
  const missing: MissingSource[] = [];
  const found = paths.flatMap((path) => {
    try {
      return [cellAtPath(path, scope)];
    } catch (error) {
      if (!(error instanceof MissingSource) || error.candidates.length > 1) throw error;
      missing.push(error);
      return [];
    }
  });
  if (found.length === 0) throw missing[0];
  const fault = found.reduceRight((later, { cell, fault }) => or(fault, and(isNull(cell.text), later)), FALSE);
  return { cell: firstCell(found.map(({ cell }) => cell)), fault };
}

/** Only a type that the document itself fixes counts, so that a file's contents can never make the document invalid. */
function knownFamily(cell: Cell): Family | undefined {
  const category = cell.typed && categoryOf(cell.typed.type);
  if (category) return category === 'integer' ? 'number' : category === 'numbers' ? 'list' : category;
  if (cell.kind.kind !== 'literal' || cell.shape || cell.stored) return undefined;
  return cell.kind.value === 'n' ? 'number' : cell.kind.value === 'a' ? 'list' : undefined;
}

export function lowerField(field: MappingField, scope: SourceScope): LoweredField {
  const stages: Cell[] = [];
  const faults: Fault[] = [];
  let failed = FALSE;
  const reach = (cell: Cell, fault: Expression, path: DocumentPath, message: string): void => {
    stages.push(cell);
    if (isFalse(fault)) return;
    faults.push({ path, message, when: share(and(not(failed), fault)) });
    failed = share(or(failed, fault));
  };

  const { from, expr, value } = field;
  if (expr !== undefined) {
    const result = at(['expr'], () => compileExpression(expr, scope));
    reach(asCell(result), result.fault, ['expr'], `could not be computed: a value does not fit ${expr}`);
  } else if (value !== undefined) {
    stages.push(constantCell(value));
  } else {
    const paths = [from ?? field.to].flat();
    const { cell, fault } = at(['from'], () => firstOf(paths, scope));
    reach(cell, fault, ['from'], 'could not be read: its path goes through a value that is not an object or a list');
  }

  for (const [index, transform] of (field.transforms ?? []).entries()) {
    const entry: TransformEntry = transforms[transform.transform];
    const cell = stages.at(-1) as Cell;
    const inner = { ...scope, value: ofCell(cell) };
    const result = at(['transforms', index], () => {
      const family = knownFamily(cell);
      if (family && entry.takes && !entry.takes.includes(family)) {
        const takes = listed(
          entry.takes.map((one) => familyNames[one]),
          'and',
        );
        throw new SchemaError(
          `${transform.transform} works on ${takes}, but here it would get ${familyNames[family]}.`,
          undefined,
          ['transform'],
        );
      }
      return entry.apply(transform, {
        cell,
        evaluate: (text) => compileExpression(text, inner),
        condition: (text) => compileCondition(text, inner),
      });
    });
    reach(
      result.cell,
      result.fault,
      ['transforms', index],
      `${entry.errorMessage ?? 'does not fit'} (${transform.transform})`,
    );
  }
  const last = stages.at(-1) as Cell;
  return { stages, faults, cell: isFalse(failed) ? last : cellWhere(not(failed), last) };
}
