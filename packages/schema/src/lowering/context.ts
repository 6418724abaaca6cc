import type { ColumnType } from '../column-type.ts';
import type { Cell } from '../conversion/cell.ts';
import { convert } from '../conversion/convert.ts';
import { itemCell, itemsIn } from '../conversion/json.ts';
import { textOf, withoutTrailingZeros } from '../conversion/text.ts';
import { isNumber, mapItems, or, share, someItem } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import type { TypeCategory } from '../typed/categories.ts';
import { asCell, type Operand, typedOperand } from './operand.ts';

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
  convert(operand: Operand, expected: TypeCategory): Operand {
    const { value, fault } = this.#convertCell(asCell(operand), expected);
    return { value, fault: or(operand.fault, fault), unconverted: operand };
  }

  /** The scale of a number computed from untyped text is arbitrary, so its trailing zeros are dropped. */
  text(value: Expression): Expression {
    return this.usedUntypedNumbers && isNumber(value.type) ? withoutTrailingZeros(textOf(value)) : textOf(value);
  }

  #convertCell(cell: Cell, expected: TypeCategory): Operand {
    if (expected === 'list' || expected === 'numbers') {
      const item = (json: Expression): Operand =>
        expected === 'list'
          ? typedOperand(itemCell(cell, json).text)
          : this.#convertCell(itemCell(cell, json), 'number');
      const { failed } = convert(cell, { type: 'list', items: { type: 'any' } });
      const values = mapItems(itemsIn(cell), (json) => item(json).value);
      return typedOperand(
        share(values),
        or(
          failed,
          someItem(itemsIn(cell), (json) => item(json).fault),
        ),
      );
    }
    this.usedUntypedNumbers ||= expected === 'number';
    const { value, failed } = convert(cell, expected === 'number' ? this.#numberType : { type: columnTypes[expected] });
    return typedOperand(value, failed);
  }
}
