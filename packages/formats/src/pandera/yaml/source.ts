import {
  type DocumentPath,
  isScalar,
  locate,
  messageOf,
  parseYaml,
  scalarText,
  type Value,
  valueOfYaml,
} from '@schema-studio/schema';
import { type Document, isMap, isScalar as isScalarNode } from 'yaml';
import { isObject } from '../../shared/descriptor.ts';
import { errorAt } from '../../shared/source-error.ts';

export type Entries = Readonly<Record<string, Value | undefined>>;

/** A parsed pandera file, which reports errors with their line and column. */
export class Source {
  readonly root: Entries;
  readonly #text: string;
  readonly #yaml: Document;

  constructor(text: string) {
    this.#text = text;
    this.#yaml = parseYaml(text);
    const [error] = this.#yaml.errors;
    if (error)
      throw errorAt(
        this.#text,
        error.pos[0],
        error.code === 'DUPLICATE_KEY' ? 'This name is given twice.' : `${error.message}.`,
      );
    this.root = this.entries(this.#value(), []);
  }

  #value(): unknown {
    try {
      return valueOfYaml(this.#yaml);
    } catch (error) {
      return this.refuse([], `${messageOf(error)}.`);
    }
  }

  refuse(path: DocumentPath, message: string, key = false): never {
    throw errorAt(this.#text, locate(this.#yaml, this.#text, path, { key }).from, message);
  }

  /** Null stands for a map with nothing in it. */
  entries(value: unknown, path: DocumentPath): Entries {
    if (value === null || value === undefined) return {};
    return isObject(value) ? value : this.refuse(path, 'pandera expects keys and values here.');
  }

  /** In the file's order, which an object does not keep for names such as `2024`. */
  columnNames(columns: Entries): string[] {
    const node = this.#yaml.get('columns');
    const written = isMap(node) ? node.items.map(({ key }) => (isScalarNode(key) ? String(key.value) : '')) : [];
    return [...new Set([...written.filter((name) => Object.hasOwn(columns, name)), ...Object.keys(columns)])];
  }

  /** PyYAML also takes yes, no, on and off. */
  flag(entries: Entries, key: string, path: DocumentPath): boolean | undefined {
    const value = entries[key];
    if (value === null || value === undefined) return undefined;
    if (isScalar(value) && /^(true|yes|on|false|no|off)$/i.test(scalarText(value)))
      return /^(true|yes|on)$/i.test(scalarText(value));
    return this.refuse([...path, key], `"${key}" must be true or false.`);
  }

  text(entries: Entries, key: string, path: DocumentPath): string | undefined {
    const value = entries[key];
    if (value === null || value === undefined) return undefined;
    return isScalar(value) ? scalarText(value) : this.refuse([...path, key], `"${key}" must be text.`);
  }
}
