// The stored format. Every later release must open each version of it: see docs/saved-work.md, and e2e/studio/fixtures.
export const storedFormat = 1;

/** A data file, of which nothing but this is kept. */
export interface DataReference {
  readonly name: string;
  /** The key of its handle, where the browser gave one. */
  readonly handle: string;
}

export interface Content {
  readonly file: string;
  readonly name: string;
  /** Exactly as it was typed, valid or not. */
  readonly text: string;
  /** The saved schemas that it builds on, by the file names that its text knows them by. */
  readonly needs: readonly { readonly file: string; readonly id: string }[];
  readonly data?: DataReference;
}

export interface SavedSchema extends Content {
  readonly format: typeof storedFormat;
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** The open copy that wrote it last. */
  readonly writer: string;
}

/** A record that is listed, and never written to. */
export interface Unreadable {
  readonly id: string;
  readonly name: string;
  readonly reason: string;
  readonly raw: unknown;
}

export const fieldsOf = (value: unknown): Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null ? { ...value } : {};

const hasTexts = (value: unknown, ...keys: string[]): boolean =>
  keys.every((key) => typeof fieldsOf(value)[key] === 'string');

export function readRecord(raw: unknown): SavedSchema | Unreadable {
  const { format, id, name, needs, data, savedAt } = fieldsOf(raw);
  const isWhole =
    hasTexts(raw, 'id', 'file', 'name', 'text', 'writer') &&
    Number.isFinite(savedAt) &&
    Array.isArray(needs) &&
    needs.every((need) => hasTexts(need, 'file', 'id')) &&
    (data === undefined || hasTexts(data, 'name', 'handle'));
  if (format === storedFormat && isWhole) return raw as SavedSchema;
  const reason =
    typeof format === 'number' && format > storedFormat
      ? `Saved by a newer Schema Studio, in format ${format}. This one reads format ${storedFormat}.`
      : 'This record is damaged.';
  return { id: String(id), name: typeof name === 'string' ? name : 'A schema', reason, raw };
}

export const isReadable = (item: SavedSchema | Unreadable | undefined): item is SavedSchema =>
  item !== undefined && !('reason' in item);

/** A record, and after it all that it builds on, each under the name that it is known by there. */
export function withDependencies(first: SavedSchema, records: readonly SavedSchema[]): SavedSchema[] {
  const found = new Map([[first.file, first]]);
  for (const { needs } of found.values()) {
    for (const { file, id } of needs) {
      const base = records.find((record) => record.id === id);
      if (base && !found.has(file)) found.set(file, { ...base, file });
    }
  }
  return [...found.values()];
}
