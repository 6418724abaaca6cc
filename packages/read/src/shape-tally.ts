import { Kind, type Shape } from '@schema-studio/schema';
import { bytesOf } from './bytes/bytes.ts';

/** Objects with more different keys than this, over all rows, are taken for maps. */
const mostFields = 1_000;

/** The kinds that are counted. Scanners name one by its place here, which is quicker than by its letter. */
const kinds = [Kind.null, Kind.string, Kind.number, Kind.boolean, Kind.temporal, Kind.object, Kind.array] as const;
export const Slot = { null: 0, string: 1, number: 2, boolean: 3, temporal: 4, object: 5, array: 6 } as const;
export type Slot = (typeof Slot)[keyof typeof Slot];
export const slotLetters: Uint8Array = bytesOf(kinds.join(''));
export const absentLetter: number = Kind.absent.charCodeAt(0);

/** Counts what one place of the records holds. */
export class ShapeTally {
  readonly counts: number[] = kinds.map(() => 0);
  readonly name: string;
  /** Its place among its parent's fields. */
  readonly index: number;
  /** The name as a JSON string. */
  readonly key: Uint8Array;
  fields: Map<string, ShapeTally> | undefined;
  values: ShapeTally | undefined;
  items: ShapeTally | undefined;
  /** The field that came first in the last object, and the one that followed this: the likeliest next time too. */
  first: ShapeTally | undefined;
  next: ShapeTally | undefined;
  /** The object that last had this field, by which a repeated key is noticed. */
  seenIn = 0;

  constructor(name = '', index = 0) {
    this.name = name;
    this.index = index;
    this.key = bytesOf(JSON.stringify(name));
  }

  get isOvergrown(): boolean {
    return (this.fields?.size ?? 0) > mostFields;
  }

  add(slot: number, count = 1): void {
    this.counts[slot] = (this.counts[slot] as number) + count;
  }

  field(name: string): ShapeTally {
    if (this.values) return this.values;
    this.fields ??= new Map();
    let field = this.fields.get(name);
    if (!field) {
      field = new ShapeTally(name, this.fields.size);
      this.fields.set(name, field);
    }
    return field;
  }

  item(): ShapeTally {
    this.items ??= new ShapeTally();
    return this.items;
  }

  becomeMap(): ShapeTally {
    this.values ??= new ShapeTally();
    for (const field of this.fields?.values() ?? []) this.values.absorb(field);
    this.fields = undefined;
    this.first = undefined;
    return this.values;
  }

  /** Places that only a malformed record has reached count nothing, and are left out. */
  shape(): Shape {
    const fields = [...(this.fields?.values() ?? [])].filter((field) => field.isSeen);
    return {
      counts: Object.fromEntries(kinds.flatMap((kind, slot) => (this.counts[slot] ? [[kind, this.counts[slot]]] : []))),
      ...(this.values && { values: this.values.shape() }),
      ...(!this.values &&
        this.counts[Slot.object] !== 0 && { fields: fields.map((each) => ({ name: each.name, shape: each.shape() })) }),
      ...(this.items?.isSeen && { items: this.items.shape() }),
    };
  }

  private get isSeen(): boolean {
    return this.counts.some((count) => count > 0);
  }

  private absorb(other: ShapeTally): void {
    for (const [slot, count] of other.counts.entries()) this.add(slot, count);
    if (other.items) this.item().absorb(other.items);
    if (other.values) this.becomeMap().absorb(other.values);
    for (const field of other.fields?.values() ?? []) this.field(field.name).absorb(field);
    if (this.isOvergrown) this.becomeMap();
  }
}
