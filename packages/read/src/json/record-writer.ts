import { batchDialect } from '../batch/batch-dialect.ts';
import type { BatchWriter } from '../batch/batch-writer.ts';
import { Byte } from '../bytes/bytes.ts';
import { checkColumnCount, limits } from '../limits.ts';
import { absentLetter, ShapeTally, Slot, slotLetters } from '../shape-tally.ts';
import type { RawColumn } from '../table.ts';
import { counted } from '../wording.ts';
import { JsonValues } from './json-values.ts';

/** What the records are. Arrays and plain values have no keys, so their columns are known beforehand. */
export type RecordForm =
  { readonly kind: 'objects' } | { readonly kind: 'arrays' | 'values'; readonly columns: readonly RawColumn[] };

/** Writes one JSON record at a time as a row. */
export class RecordWriter {
  readonly values = new JsonValues();
  /** Strings with half a surrogate pair, which UTF-8 cannot hold. */
  brokenCharacters = 0;
  private readonly writer: BatchWriter;
  private readonly form: RecordForm;
  private readonly root = new ShapeTally();
  private readonly tallies: ShapeTally[] = [];
  private readonly letters = new Uint8Array(limits.columns);
  /** Where each cell of the record was written, delimiter included. */
  private readonly starts = new Uint32Array(limits.columns);
  private readonly ends = new Uint32Array(limits.columns);
  private settledWidth: number;

  constructor(writer: BatchWriter, form: RecordForm) {
    this.writer = writer;
    this.form = form;
    if (form.kind !== 'objects') this.tallies = form.columns.map(({ name }) => this.root.field(name));
    this.settledWidth = this.tallies.length;
  }

  columns(): RawColumn[] {
    const known = this.form.kind === 'objects' ? [] : this.form.columns;
    return this.tallies.map((tally, index) => ({ name: tally.name, ...known[index], shape: tally.shape() }));
  }

  /** Writes the cells of the record at `values.at`, and gives the reason if it is valid JSON but no proper row. */
  parse(): string | undefined {
    const { values, writer, form } = this;
    writer.reserve(2 * (values.bytes.length - values.at) + 2 * limits.columns);
    values.out = writer.bytes;
    values.to = writer.at;
    for (let index = 0; index < this.tallies.length; index++) this.letters[index] = absentLetter;
    const byte = values.peek();
    let reason: string | undefined;
    if (form.kind === 'objects' && byte === Byte.openBrace) this.writeFields();
    else if (form.kind === 'arrays' && byte === Byte.openBracket) reason = this.writeItems();
    else if (form.kind === 'values') this.writeCell(this.tallies[0] as ShapeTally);
    else {
      values.copyValue(new ShapeTally(), 0);
      reason = `is not an ${form.kind === 'objects' ? 'object' : 'array'}, as the other records are`;
    }
    return values.repeatedKey === undefined ? reason : `has the key ${JSON.stringify(values.repeatedKey)} twice`;
  }

  keep(): void {
    this.values.settle(true);
    this.settledWidth = this.tallies.length;
    this.writer.at = this.values.to;
    this.endRow();
  }

  /** Takes back the record, and the columns that it alone has. */
  discard(): void {
    this.values.settle(false);
    this.writer.discardRow();
    if (this.tallies.length === this.settledWidth) return;
    for (const tally of this.tallies.splice(this.settledWidth)) this.root.fields?.delete(tally.name);
    this.root.first = undefined;
    for (const tally of this.tallies) tally.next = undefined;
  }

  reject(text: string, reason: string): void {
    this.discard();
    this.writer.markMalformed(this.values.line, text, reason);
    for (const _ of this.tallies) this.writer.cell(null);
    this.letters.fill(absentLetter, 0, this.tallies.length);
    this.endRow();
  }

  private endRow(): void {
    this.writer.kinds(this.letters, this.tallies.length);
    this.writer.endRow(this.values.line);
  }

  private writeFields(): void {
    const { values, tallies } = this;
    const rowStart = values.to;
    const object = values.newObject();
    let field: ShapeTally | undefined;
    let written = 0;
    let inOrder = true;
    for (let more = values.opens(Byte.closeBrace); more; more = values.continues(Byte.closeBrace)) {
      field = values.readField(this.root, field, object);
      if (field.index === tallies.length) checkColumnCount(tallies.push(field));
      inOrder &&= field.index >= written;
      for (; written < field.index; written++) values.put(batchDialect.delimiter);
      written = Math.max(written, field.index + 1);
      this.writeCell(field);
    }
    if (inOrder) for (; written < tallies.length; written++) values.put(batchDialect.delimiter);
    else this.putInOrder(rowStart);
  }

  private putInOrder(rowStart: number): void {
    const { values } = this;
    const { out, to: rowEnd } = values;
    const cells = out.slice(rowStart, rowEnd);
    let to = rowStart;
    for (let index = 0; index < this.tallies.length; index++) {
      const end = (this.ends[index] as number) - rowStart;
      if (this.letters[index] === absentLetter) out[to++] = batchDialect.delimiter;
      else
        for (let from = (this.starts[index] as number) - rowStart; from < end; from++)
          out[to++] = cells[from] as number;
    }
    values.to = to;
  }

  private writeItems(): string | undefined {
    const { values, tallies } = this;
    let count = 0;
    for (let more = values.opens(Byte.closeBracket); more; more = values.continues(Byte.closeBracket)) {
      const tally = tallies[count++];
      if (tally) this.writeCell(tally);
      else values.copyValue(new ShapeTally(), 1);
    }
    return count === tallies.length ? undefined : `has ${counted(count, 'cell')}, and the table has ${tallies.length}`;
  }

  private writeCell(tally: ShapeTally): void {
    const { values } = this;
    const start = values.to;
    values.put(batchDialect.delimiter);
    let slot: Slot;
    if (values.peek() === Byte.quote) {
      if (values.bytes[values.at + 1] === Byte.quote || !values.copyPlainString()) this.writeString(start);
      slot = values.count(tally, Slot.string);
    } else {
      slot = values.copyValue(tally, 1);
      if (slot === Slot.null) values.to = start + 1;
    }
    this.letters[tally.index] = slotLetters[slot] as number;
    this.starts[tally.index] = start;
    this.ends[tally.index] = values.to;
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
