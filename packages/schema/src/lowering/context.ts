import type { ColumnType } from '../column-type.ts';
import type { Cell } from '../conversion/cell.ts';
import { convert } from '../conversion/convert.ts';
import { itemCell, itemsIn } from '../conversion/json.ts';
import { textOf, withoutTrailingZeros } from '../conversion/text.ts';
import { isNumber, mapItems, or, share, someItem } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import type { Need } from '../typed/needs.ts';
import { asCell, known, type Operand } from './operand.ts';

/**
 * Untyped text that is used as a number is tried as each of these in turn, row by row, so that money and long
 * identifiers stay exact and yet any number works.
 */
export const untypedNumberTypes = [
  { type: 'int64' },
  { type: 'decimal', precision: 18, scale: 6 },
  { type: 'float64' },
] as const satisfies readonly ColumnType[];

const columnTypes = {
  text: 'string',
  integer: 'int64',
  datetime: 'timestamp',
  boolean: 'boolean',
  time: 'time',
  duration: 'duration',
} as const;

/** One attempt at lowering an expression, with one of `untypedNumberTypes`. */
export class LoweringContext {
  usedUntypedNumbers = false;
  readonly #numberType: ColumnType;

  constructor(numberType: ColumnType) {
    this.#numberType = numberType;
  }

  /** Converts untyped text to what its use needs. */
  convert(operand: Operand, need: Need): Operand {
    const { value, fault } = this.#convertCell(asCell(operand), need);
    return { value, fault: or(operand.fault, fault), unconverted: operand };
  }

  /** The scale of a number that was worked out from untyped text is an accident, and does not show. */
  text(value: Expression): Expression {
    return this.usedUntypedNumbers && isNumber(value.type) ? withoutTrailingZeros(textOf(value)) : textOf(value);
  }

  #convertCell(cell: Cell, need: Need): Operand {
    if (need === 'list' || need === 'numbers') {
      const item = (json: Expression): Operand =>
        need === 'list' ? known(itemCell(cell, json).text) : this.#convertCell(itemCell(cell, json), 'number');
      const { failed } = convert(cell, { type: 'list', items: { type: 'any' } });
      const values = mapItems(itemsIn(cell), (json) => item(json).value);
      return known(
        share(values),
        or(
          failed,
          someItem(itemsIn(cell), (json) => item(json).fault),
        ),
      );
    }
    this.usedUntypedNumbers ||= need === 'number';
    const { value, failed } = convert(cell, need === 'number' ? this.#numberType : { type: columnTypes[need] });
    return known(value, failed);
  }
}
