import type { Shape } from '@schema-studio/schema';
import { bytesOf, textOf } from '../bytes/bytes.ts';
import { SyntaxFault } from '../json/json-tokens.ts';
import { JsonValues } from '../json/json-values.ts';
import { ShapeTally, Slot } from '../shape-tally.ts';

/** Takes the values of a place that holds JSON text as those of a JSON file are taken. */
export class JsonCells {
  /** The kind of the last value. */
  slot: Slot = Slot.null;
  private readonly values = new JsonValues();
  private readonly tally = new ShapeTally();

  /** The value without white space. Text that is not JSON, or that repeats a key, becomes a string, so none is lost. */
  compact(text: string): string {
    const { values } = this;
    values.bytes = bytesOf(text);
    if (values.out.length < 2 * values.bytes.length) values.out = new Uint8Array(4 * values.bytes.length);
    values.at = 0;
    values.to = 0;
    let isSound = false;
    try {
      // From this depth NaN is quoted, so that the result is always JSON.
      this.slot = values.copyValue(this.tally, 2);
      isSound = values.peek() === -1 && values.repeatedKey === undefined;
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
    }
    values.settle(isSound);
    if (isSound) return textOf(values.out, 0, values.to);
    this.slot = Slot.string;
    this.tally.add(Slot.string);
    return JSON.stringify(text);
  }

  /** The value as a cell of its own, where a string has no quotes. */
  cell(text: string, row: number): string | null {
    this.values.line = row;
    const json = this.compact(text);
    return json.startsWith('"') || json === 'null' ? JSON.parse(json) : json;
  }

  shape(): Shape {
    return this.tally.shape();
  }
}
