import { Byte, bytesOf } from '../bytes/bytes.ts';
import { limits, nestedTooDeeply } from '../limits.ts';
import { KindIndex, type ShapeCounter } from '../shape-counter.ts';
import { JsonSyntaxError, JsonTokens } from './json-tokens.ts';

/** Copies JSON values without white space and counts their kinds. A record's counts can be discarded. */
export class JsonValues extends JsonTokens {
  /** The line on which the record starts. */
  line = 1;
  /** A key that one object of the record has twice. */
  repeatedKey: string | undefined;
  private objectCount = 0;
  private readonly pendingCounters: ShapeCounter[] = [];
  private readonly pendingKinds: KindIndex[] = [];
  private pendingCount = 0;
  private readonly pendingMaps = new Set<ShapeCounter>();

  count(counter: ShapeCounter, kindIndex: KindIndex): KindIndex {
    this.pendingCounters[this.pendingCount] = counter;
    this.pendingKinds[this.pendingCount++] = kindIndex;
    return kindIndex;
  }

  /** Ends a record. Only one that is kept adds to the shapes. */
  endRecord(keep: boolean): void {
    if (keep)
      for (let at = 0; at < this.pendingCount; at++) this.pendingCounters[at]?.add(this.pendingKinds[at] as KindIndex);
    this.pendingCount = 0;
    this.repeatedKey = undefined;
    if (this.pendingMaps.size === 0) return;
    for (const counter of this.pendingMaps) counter.convertToMap();
    this.pendingMaps.clear();
  }

  newObject(): number {
    return ++this.objectCount;
  }

  /** Reads a key and its colon. */
  readField(parent: ShapeCounter, previous: ShapeCounter | undefined, object: number): ShapeCounter {
    let field = previous ? previous.next : parent.first;
    if (!field || !this.skipKey(field.key)) {
      field = parent.field(this.readKey());
      if (previous) previous.next = field;
      else parent.first = field;
    }
    if (field.seenIn === object) this.repeatedKey ??= field.name;
    field.seenIn = object;
    this.expect(Byte.colon, 'a colon');
    return field;
  }

  /** `depth` counts the objects and arrays around the value. */
  copyValue(counter: ShapeCounter, depth: number): KindIndex {
    const byte = this.peek();
    if (byte === Byte.quote) {
      this.copyString();
      return this.count(counter, KindIndex.string);
    }
    if (byte === Byte.openBrace || byte === Byte.openBracket) {
      if (depth >= limits.jsonDepth) throw nestedTooDeeply(`The record on line ${this.line}`);
      this.put(byte);
      if (byte === Byte.openBracket) this.copyItems(counter, depth + 1);
      else if (counter.values) this.copyEntries(counter.values, depth + 1);
      else this.copyFields(counter, depth + 1);
      this.put(byte === Byte.openBrace ? Byte.closeBrace : Byte.closeBracket);
      return this.count(counter, byte === Byte.openBrace ? KindIndex.object : KindIndex.array);
    }
    if (this.copyNumber()) return this.count(counter, KindIndex.number);
    const word = this.readWord();
    // Within a cell's JSON, NaN and the infinities can only be strings.
    const quoted = word.kindIndex === KindIndex.number && depth > 1;
    if (quoted) this.put(Byte.quote);
    this.putAll(word.bytes);
    if (quoted) this.put(Byte.quote);
    return this.count(counter, word.kindIndex);
  }

  private skipKey(key: Uint8Array): boolean {
    this.peek();
    const { bytes, at } = this;
    const { length } = key;
    if (at + length > bytes.length) return false;
    for (let index = 0; index < length; index++) if (bytes[at + index] !== key[index]) return false;
    this.at = at + length;
    return true;
  }

  private readKey(): string {
    if (this.peek() !== Byte.quote) throw new JsonSyntaxError(this.at, 'a key in double quotes');
    return this.readString();
  }

  private copyString(): void {
    this.put(Byte.quote);
    if (this.copyPlainString()) this.put(Byte.quote);
    else this.putAll(bytesOf(JSON.stringify(this.readString()).slice(1)));
  }

  private copyItems(counter: ShapeCounter, depth: number): void {
    if (!this.opens(Byte.closeBracket)) return;
    do {
      this.copyValue(counter.item(), depth);
      this.put(Byte.comma);
    } while (this.continues(Byte.closeBracket));
    this.to--;
  }

  private copyFields(counter: ShapeCounter, depth: number): void {
    if (!this.opens(Byte.closeBrace)) return;
    const object = this.newObject();
    let field: ShapeCounter | undefined;
    do {
      field = this.readField(counter, field, object);
      this.putAll(field.key);
      this.put(Byte.colon);
      this.copyValue(field, depth);
      this.put(Byte.comma);
    } while (this.continues(Byte.closeBrace));
    this.to--;
    if (counter.hasTooManyFields) this.pendingMaps.add(counter);
  }

  private copyEntries(values: ShapeCounter, depth: number): void {
    if (!this.opens(Byte.closeBrace)) return;
    const keys = new Set<string>();
    do {
      const key = this.readKey();
      if (keys.has(key)) this.repeatedKey ??= key;
      keys.add(key);
      this.expect(Byte.colon, 'a colon');
      this.putAll(bytesOf(`${JSON.stringify(key)}:`));
      this.copyValue(values, depth);
      this.put(Byte.comma);
    } while (this.continues(Byte.closeBrace));
    this.to--;
  }
}
