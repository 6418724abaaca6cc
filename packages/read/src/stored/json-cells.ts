import type { Shape } from '@schema-studio/schema';
import { bytesOf, textOf } from '../bytes/bytes.ts';
import { JsonSyntaxError } from '../json/json-tokens.ts';
import { JsonValues } from '../json/json-values.ts';
import { KindIndex, ShapeCounter } from '../shape-counter.ts';

/** Parses a column or field that holds JSON text, by the same rules as a JSON file. */
export class JsonCells {
  /** The kind of the last value. */
  kindIndex: KindIndex = KindIndex.null;
  private readonly values = new JsonValues();
  private readonly counter = new ShapeCounter();

  /** The value without white space. Text that is not JSON, or that repeats a key, becomes a string, so none is lost. */
  compact(text: string): string {
    const { values } = this;
    values.bytes = bytesOf(text);
    if (values.out.length < 2 * values.bytes.length) values.out = new Uint8Array(4 * values.bytes.length);
    values.at = 0;
    values.to = 0;
    let isValid = false;
    try {
      // From this depth NaN is quoted, so that the result is always JSON.
      this.kindIndex = values.copyValue(this.counter, 2);
      isValid = values.peek() === -1 && values.repeatedKey === undefined;
    } catch (error) {
      if (!(error instanceof JsonSyntaxError)) throw error;
    }
    values.endRecord(isValid);
    if (isValid) return textOf(values.out, 0, values.to);
    this.kindIndex = KindIndex.string;
    this.counter.add(KindIndex.string);
    return JSON.stringify(text);
  }

  /** The value as a cell of its own, where a string has no quotes. */
  cell(text: string, row: number): string | null {
    this.values.line = row;
    const json = this.compact(text);
    return json.startsWith('"') || json === 'null' ? JSON.parse(json) : json;
  }

  shape(): Shape {
    return this.counter.shape();
  }
}
