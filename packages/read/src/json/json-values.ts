import { Byte, bytesOf } from '../bytes/bytes.ts';
import { limits, nestedTooDeeply } from '../limits.ts';
import { type ShapeTally, Slot } from '../shape-tally.ts';
import { JsonTokens, SyntaxFault } from './json-tokens.ts';

/** Copies JSON values without white space and tallies their shapes. A record's tallies can be taken back. */
export class JsonValues extends JsonTokens {
  /** The line on which the record starts. */
  line = 1;
  /** A key that one object of the record has twice. */
  repeatedKey: string | undefined;
  private objectCount = 0;
  private readonly tallied: ShapeTally[] = [];
  private readonly slots: Slot[] = [];
  private tallyCount = 0;
  private readonly overgrown = new Set<ShapeTally>();

  count(tally: ShapeTally, slot: Slot): Slot {
    this.tallied[this.tallyCount] = tally;
    this.slots[this.tallyCount++] = slot;
    return slot;
  }

  /** Ends a record. Only one that is kept adds to the shapes. */
  settle(keep: boolean): void {
    if (keep) for (let at = 0; at < this.tallyCount; at++) this.tallied[at]?.add(this.slots[at] as Slot);
    this.tallyCount = 0;
    this.repeatedKey = undefined;
    if (this.overgrown.size === 0) return;
    for (const tally of this.overgrown) tally.becomeMap();
    this.overgrown.clear();
  }

  newObject(): number {
    return ++this.objectCount;
  }

  /** Reads a key and its colon. */
  readField(parent: ShapeTally, previous: ShapeTally | undefined, object: number): ShapeTally {
    let field = previous ? previous.next : parent.first;
    if (!field || !this.passKey(field.key)) {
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
  copyValue(tally: ShapeTally, depth: number): Slot {
    const byte = this.peek();
    if (byte === Byte.quote) {
      this.copyString();
      return this.count(tally, Slot.string);
    }
    if (byte === Byte.openBrace || byte === Byte.openBracket) {
      if (depth >= limits.jsonDepth) throw nestedTooDeeply(`The record on line ${this.line}`);
      this.put(byte);
      if (byte === Byte.openBracket) this.copyItems(tally, depth + 1);
      else if (tally.values) this.copyEntries(tally.values, depth + 1);
      else this.copyFields(tally, depth + 1);
      this.put(byte === Byte.openBrace ? Byte.closeBrace : Byte.closeBracket);
      return this.count(tally, byte === Byte.openBrace ? Slot.object : Slot.array);
    }
    if (this.copyNumber()) return this.count(tally, Slot.number);
    const word = this.readWord();
    // Within a cell's JSON, NaN and the infinities can only be strings.
    const quoted = word.slot === Slot.number && depth > 1;
    if (quoted) this.put(Byte.quote);
    this.putAll(word.bytes);
    if (quoted) this.put(Byte.quote);
    return this.count(tally, word.slot);
  }

  private passKey(key: Uint8Array): boolean {
    this.peek();
    const { bytes, at } = this;
    const { length } = key;
    if (at + length > bytes.length) return false;
    for (let index = 0; index < length; index++) if (bytes[at + index] !== key[index]) return false;
    this.at = at + length;
    return true;
  }

  private readKey(): string {
    if (this.peek() !== Byte.quote) throw new SyntaxFault(this.at, 'a key in double quotes');
    return this.readString();
  }

  private copyString(): void {
    this.put(Byte.quote);
    if (this.copyPlainString()) this.put(Byte.quote);
    else this.putAll(bytesOf(JSON.stringify(this.readString()).slice(1)));
  }

  private copyItems(tally: ShapeTally, depth: number): void {
    if (!this.opens(Byte.closeBracket)) return;
    do {
      this.copyValue(tally.item(), depth);
      this.put(Byte.comma);
    } while (this.continues(Byte.closeBracket));
    this.to--;
  }

  private copyFields(tally: ShapeTally, depth: number): void {
    if (!this.opens(Byte.closeBrace)) return;
    const object = this.newObject();
    let field: ShapeTally | undefined;
    do {
      field = this.readField(tally, field, object);
      this.putAll(field.key);
      this.put(Byte.colon);
      this.copyValue(field, depth);
      this.put(Byte.comma);
    } while (this.continues(Byte.closeBrace));
    this.to--;
    if (tally.isOvergrown) this.overgrown.add(tally);
  }

  private copyEntries(values: ShapeTally, depth: number): void {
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
