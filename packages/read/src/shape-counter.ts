import { Kind, type Shape } from '@schema-studio/schema';
import { bytesOf } from './bytes/bytes.ts';

/** Objects with more different keys than this, over all rows, are taken for maps. */
const maxFields = 1_000;

/** The kinds that are counted. Scanners refer to one by its index here, which is quicker than by its letter. */
const kinds = [Kind.null, Kind.string, Kind.number, Kind.boolean, Kind.temporal, Kind.object, Kind.array] as const;
export const KindIndex = { null: 0, string: 1, number: 2, boolean: 3, temporal: 4, object: 5, array: 6 } as const;
export type KindIndex = (typeof KindIndex)[keyof typeof KindIndex];
export const kindLetters: Uint8Array = bytesOf(kinds.join(''));
export const absentLetter: number = Kind.absent.charCodeAt(0);

/** Counts the kinds of the values at one path in the records. */
export class ShapeCounter {
  readonly counts: number[] = kinds.map(() => 0);
  readonly name: string;
  /** Its position among its parent's fields. */
  readonly index: number;
  /** The name as a JSON string. */
  readonly key: Uint8Array;
  fields: Map<string, ShapeCounter> | undefined;
  values: ShapeCounter | undefined;
  items: ShapeCounter | undefined;
  /** The field that came first in the last object, and the one that followed this: the likeliest next time too. */
  first: ShapeCounter | undefined;
  next: ShapeCounter | undefined;
  /** The object that last had this field, used to detect a repeated key. */
  seenIn = 0;

  constructor(name = '', index = 0) {
    this.name = name;
    this.index = index;
    this.key = bytesOf(JSON.stringify(name));
  }

  get hasTooManyFields(): boolean {
    return (this.fields?.size ?? 0) > maxFields;
  }

  add(kindIndex: number, count = 1): void {
    this.counts[kindIndex] = (this.counts[kindIndex] as number) + count;
  }

  field(name: string): ShapeCounter {
    if (this.values) return this.values;
    this.fields ??= new Map();
    let field = this.fields.get(name);
    if (!field) {
      field = new ShapeCounter(name, this.fields.size);
      this.fields.set(name, field);
    }
    return field;
  }

  item(): ShapeCounter {
    this.items ??= new ShapeCounter();
    return this.items;
  }

  convertToMap(): ShapeCounter {
    this.values ??= new ShapeCounter();
    for (const field of this.fields?.values() ?? []) this.values.merge(field);
    this.fields = undefined;
    this.first = undefined;
    return this.values;
  }

  /** Paths that occur only in malformed records have no counts, and are left out. */
  shape(): Shape {
    const fields = [...(this.fields?.values() ?? [])].filter((field) => field.isSeen);
    return {
      counts: Object.fromEntries(
        kinds.flatMap((kind, kindIndex) => (this.counts[kindIndex] ? [[kind, this.counts[kindIndex]]] : [])),
      ),
      ...(this.values && { values: this.values.shape() }),
      ...(!this.values &&
        this.counts[KindIndex.object] !== 0 && {
          fields: fields.map((each) => ({ name: each.name, shape: each.shape() })),
        }),
      ...(this.items?.isSeen && { items: this.items.shape() }),
    };
  }

  private get isSeen(): boolean {
    return this.counts.some((count) => count > 0);
  }

  private merge(other: ShapeCounter): void {
    for (const [kindIndex, count] of other.counts.entries()) this.add(kindIndex, count);
    if (other.items) this.item().merge(other.items);
    if (other.values) this.convertToMap().merge(other.values);
    for (const field of other.fields?.values() ?? []) this.field(field.name).merge(field);
    if (this.hasTooManyFields) this.convertToMap();
  }
}
