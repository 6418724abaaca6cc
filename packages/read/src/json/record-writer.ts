import { batchDialect } from '../batch/batch-dialect.ts';
import type { BatchWriter } from '../batch/batch-writer.ts';
import { Byte } from '../bytes/bytes.ts';
import { checkColumnCount, limits } from '../limits.ts';
import { absentLetter, KindIndex, kindLetters, ShapeCounter } from '../shape-counter.ts';
import type { RawColumn } from '../table.ts';
import { counted } from '../wording.ts';
import { JsonValues } from './json-values.ts';

/** What the records are. Arrays and plain values have no keys, so their columns are known beforehand. */
export type RecordLayout =
  { readonly kind: 'objects' } | { readonly kind: 'arrays' | 'values'; readonly columns: readonly RawColumn[] };

/** Writes one JSON record at a time as a row. */
export class RecordWriter {
  readonly values = new JsonValues();
  /** Strings with half a surrogate pair, which UTF-8 cannot hold. */
  brokenCharacters = 0;
  private readonly writer: BatchWriter;
  private readonly layout: RecordLayout;
  private readonly root = new ShapeCounter();
  private readonly counters: ShapeCounter[] = [];
  private readonly letters = new Uint8Array(limits.columns);
  /** Where each cell of the record was written, delimiter included. */
  private readonly starts = new Uint32Array(limits.columns);
  private readonly ends = new Uint32Array(limits.columns);
  private committedWidth: number;

  constructor(writer: BatchWriter, layout: RecordLayout) {
    this.writer = writer;
    this.layout = layout;
    if (layout.kind !== 'objects') this.counters = layout.columns.map(({ name }) => this.root.field(name));
    this.committedWidth = this.counters.length;
  }

  columns(): RawColumn[] {
    const known = this.layout.kind === 'objects' ? [] : this.layout.columns;
    return this.counters.map((counter, index) => ({ name: counter.name, ...known[index], shape: counter.shape() }));
  }

  /** Writes the cells of the record at `values.at`, and returns the reason if it is valid JSON but a malformed row. */
  parse(): string | undefined {
    const { values, writer, layout } = this;
    writer.reserve(2 * (values.bytes.length - values.at) + 2 * limits.columns);
    values.out = writer.bytes;
    values.to = writer.at;
    for (let index = 0; index < this.counters.length; index++) this.letters[index] = absentLetter;
    const byte = values.peek();
    let reason: string | undefined;
    if (layout.kind === 'objects' && byte === Byte.openBrace) this.writeFields();
    else if (layout.kind === 'arrays' && byte === Byte.openBracket) reason = this.writeItems();
    else if (layout.kind === 'values') this.writeCell(this.counters[0] as ShapeCounter);
    else {
      values.copyValue(new ShapeCounter(), 0);
      reason = `is not an ${layout.kind === 'objects' ? 'object' : 'array'}, as the other records are`;
    }
    return values.repeatedKey === undefined ? reason : `has the key ${JSON.stringify(values.repeatedKey)} twice`;
  }

  keep(): void {
    this.values.endRecord(true);
    this.committedWidth = this.counters.length;
    this.writer.at = this.values.to;
    this.endRow();
  }

  /** Discards the record, and the columns that only it has. */
  discard(): void {
    this.values.endRecord(false);
    this.writer.discardRow();
    if (this.counters.length === this.committedWidth) return;
    for (const counter of this.counters.splice(this.committedWidth)) this.root.fields?.delete(counter.name);
    this.root.first = undefined;
    for (const counter of this.counters) counter.next = undefined;
  }

  reject(text: string, reason: string): void {
    this.discard();
    this.writer.markMalformed(this.values.line, text, reason);
    for (const _ of this.counters) this.writer.cell(null);
    this.letters.fill(absentLetter, 0, this.counters.length);
    this.endRow();
  }

  private endRow(): void {
    this.writer.kinds(this.letters, this.counters.length);
    this.writer.endRow(this.values.line);
  }

  private writeFields(): void {
    const { values, counters } = this;
    const rowStart = values.to;
    const object = values.newObject();
    let field: ShapeCounter | undefined;
    let written = 0;
    let inOrder = true;
    for (let more = values.opens(Byte.closeBrace); more; more = values.continues(Byte.closeBrace)) {
      field = values.readField(this.root, field, object);
      if (field.index === counters.length) checkColumnCount(counters.push(field));
      inOrder &&= field.index >= written;
      for (; written < field.index; written++) values.put(batchDialect.delimiter);
      written = Math.max(written, field.index + 1);
      this.writeCell(field);
    }
    if (inOrder) for (; written < counters.length; written++) values.put(batchDialect.delimiter);
    else this.putInOrder(rowStart);
  }

  private putInOrder(rowStart: number): void {
    const { values } = this;
    const { out, to: rowEnd } = values;
    const cells = out.slice(rowStart, rowEnd);
    let to = rowStart;
    for (let index = 0; index < this.counters.length; index++) {
      const end = (this.ends[index] as number) - rowStart;
      if (this.letters[index] === absentLetter) out[to++] = batchDialect.delimiter;
      else
        for (let from = (this.starts[index] as number) - rowStart; from < end; from++)
          out[to++] = cells[from] as number;
    }
    values.to = to;
  }

  private writeItems(): string | undefined {
    const { values, counters } = this;
    let count = 0;
    for (let more = values.opens(Byte.closeBracket); more; more = values.continues(Byte.closeBracket)) {
      const counter = counters[count++];
      if (counter) this.writeCell(counter);
      else values.copyValue(new ShapeCounter(), 1);
    }
    return count === counters.length
      ? undefined
      : `has ${counted(count, 'cell')}, and the table has ${counters.length}`;
  }

  private writeCell(counter: ShapeCounter): void {
    const { values } = this;
    const start = values.to;
    values.put(batchDialect.delimiter);
    let kindIndex: KindIndex;
    if (values.peek() === Byte.quote) {
      if (values.bytes[values.at + 1] === Byte.quote || !values.copyPlainString()) this.writeString(start);
      kindIndex = values.count(counter, KindIndex.string);
    } else {
      kindIndex = values.copyValue(counter, 1);
      if (kindIndex === KindIndex.null) values.to = start + 1;
    }
    this.letters[counter.index] = kindLetters[kindIndex] as number;
    this.starts[counter.index] = start;
    this.ends[counter.index] = values.to;
  }

  private writeString(start: number): void {
    const { values, writer } = this;
    const text = values.readString();
    if (!text.isWellFormed()) this.brokenCharacters++;
    writer.at = start;
    writer.cell(text);
    values.out = writer.bytes;
    values.to = writer.at;
  }
}
