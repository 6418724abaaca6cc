import { type Cell, nullCell } from '../conversion/cell.ts';
import { convert } from '../conversion/convert.ts';
import { arrayCell, fieldCell, itemCell, itemsIn, keysIn } from '../conversion/json.ts';
import { convertPart, failedWithin, fieldParts, itemPart, type Part } from '../conversion/part.ts';
import { call, FALSE, mapItems, or, share, someItem } from '../expression/build.ts';
import type { Expression, ValueType } from '../expression/tree.ts';
import type { PathStep } from '../language/syntax.ts';
import { didYouMean, matchNames } from '../names.ts';
import { SchemaError } from '../schema-error.ts';
import { describeType } from '../typed/categories.ts';
import { UserError } from '../user-error.ts';
import { quoted } from '../wording.ts';
import { asCell, type Operand, ofCell, ofPart, typedOperand } from './operand.ts';

/**
 * The file has nothing at a path. That is not an error in the document: the mapping's `missing` decides what happens.
 */
export class MissingSource extends UserError {
  readonly key: string;
  /** The names that the file has at that level. */
  readonly available: readonly string[];
  /** The names that match the key loosely, if that is ambiguous. */
  readonly candidates: readonly string[];

  constructor(key: string, available: readonly string[], candidates: readonly string[] = []) {
    super(`There is no ${quoted(key)}.${didYouMean(key, available)}`);
    this.key = key;
    this.available = available;
    this.candidates = candidates;
  }
}

export interface Reached {
  readonly operand: Operand;
  /** Whether a declared part on the way failed its conversion, which was reported there. */
  readonly inputFailed: Expression;
}

/** Follows a path into untyped data. The fault is true where the path needs an object or a list and finds neither. */
export function followCell(cell: Cell, [step, ...rest]: readonly PathStep[]): { cell: Cell; fault: Expression } {
  if (!step) return { cell, fault: FALSE };
  if (cell.kinds.length === 0) return { cell: nullCell, fault: FALSE };
  const container =
    'key' in step ? ({ type: 'struct', fields: [] } as const) : ({ type: 'list', items: { type: 'any' } } as const);
  const failed = cell.fields ? FALSE : convert(cell, container).failed;
  if ('each' in step) {
    const inner = (json: Expression): { cell: Cell; fault: Expression } => followCell(itemCell(cell, json), rest);
    const fault = or(
      failed,
      someItem(itemsIn(cell), (json) => inner(json).fault),
    );
    return { cell: arrayCell(itemsIn(cell), (json) => inner(json).cell), fault };
  }
  const next =
    'key' in step
      ? fieldCell(cell, keyIn(cell, step.key))
      : itemCell(cell, call('list_get', itemsIn(cell), step.index));
  const reached = followCell(next, rest);
  return { cell: reached.cell, fault: or(failed, reached.fault) };
}

function keyIn(cell: Cell, key: string): string {
  const keys = keysIn(cell);
  const [match] = keys ? matchNames([{ name: key, aliases: [] }], keys, true) : [];
  if (match?.by === 'none') throw new MissingSource(key, keys ?? [], match.candidates);
  return match?.name ?? key;
}

function innerPart(part: Part, step: PathStep): Part {
  const { field } = part;
  if (field.type === 'list' && 'index' in step) {
    return itemPart(part, field.items, call('list_get', itemsIn(part.cell), step.index));
  }
  if (field.type === 'map' && 'key' in step) return convertPart(fieldCell(part.cell, step.key), field.values);
  if (field.type !== 'struct' || !('key' in step)) throw wrongStep(step, part.value.type);
  const found = fieldParts(part, field.fields).find(({ column }) => column.name === step.key);
  const names = field.fields.map(({ name }) => name);
  if (!found) throw new SchemaError(`There is no field ${quoted(step.key)}.${didYouMean(step.key, names)}`);
  return found.part;
}

function wrongStep(step: PathStep, type: ValueType): SchemaError {
  const found = describeType(type);
  if (!('key' in step)) return new SchemaError(`Square brackets need a list, but this is ${found}.`);
  const hint =
    type.name === 'list' ? ` Write [].${step.key} for that of each item, or [0].${step.key} for the first.` : '';
  return new SchemaError(`There is no field ${quoted(step.key)} in ${found}.${hint}`);
}

export function follow(operand: Operand, steps: readonly PathStep[]): Reached {
  const [step, ...rest] = steps;
  const { part, cell, value, fault } = operand;
  if (!step)
    return { operand, inputFailed: part?.field.type === 'list' ? failedWithin(part) : (part?.failed ?? FALSE) };
  if (cell) {
    const reached = followCell(cell, steps);
    return { operand: ofCell(reached.cell, or(fault, reached.fault)), inputFailed: FALSE };
  }
  if (!part) {
    if (value.type.name === 'list' && 'index' in step)
      return follow(typedOperand(call('list_get', value, step.index), fault), rest);
    if (value.type.name !== 'list' && value.type.name !== 'json') throw wrongStep(step, value.type);
    const { typed: _typed, ...untyped } = asCell(operand);
    return follow(ofCell(untyped, fault), steps);
  }
  const { field } = part;
  if ('each' in step && field.type === 'list') {
    const items = itemsIn(part.cell);
    const inner = (json: Expression): Reached => follow(ofPart(itemPart(part, field.items, json)), rest);
    return {
      operand: typedOperand(share(mapItems(items, (json) => inner(json).operand.value))),
      inputFailed: or(
        part.failed,
        someItem(items, (json) => inner(json).inputFailed),
      ),
    };
  }
  const reached = follow(ofPart(innerPart(part, step)), rest);
  return { operand: reached.operand, inputFailed: or(part.failed, reached.inputFailed) };
}
