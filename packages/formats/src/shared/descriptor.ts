// Another tool's JSON or YAML. Each value knows its path, and each object knows which of its keys were never read.
import {
  type DocumentPath,
  isNumeral,
  isNumeric,
  isScalar,
  locate,
  messageOf,
  parseYaml,
  quoted,
  type Scalar,
  scalarText,
  schemaLimits,
  toNumber,
  type Value,
  valueOfYaml,
} from '@schema-studio/schema';
import { errorAt } from './source-error.ts';

type Values = Readonly<Record<string, Value>>;

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isNumeral(value);

interface Source {
  readonly text: string;
  offsetOf(path: DocumentPath): number;
}

export class Descriptor {
  /** Undefined where the key is absent. */
  readonly value: Value | undefined;
  readonly #source: Source;
  readonly #path: DocumentPath;
  readonly #read = new Map<string, Descriptor>();

  private constructor(source: Source, path: DocumentPath, value: Value | undefined) {
    this.#source = source;
    this.#path = path;
    this.value = value;
    if (path.length > schemaLimits.nesting) this.refuse(`This is nested deeper than ${schemaLimits.nesting} levels.`);
  }

  static parse(text: string): Descriptor {
    const yaml = parseYaml(text);
    const [broken] = yaml.errors;
    if (broken?.code === 'DUPLICATE_KEY') throw errorAt(text, broken.pos[0], 'This key is given twice.');
    if (broken) throw errorAt(text, broken.pos[0], `This is not valid JSON or YAML: ${broken.message}.`);
    const source = { text, offsetOf: (path: DocumentPath) => locate(yaml, text, path).from };
    try {
      const value = valueOfYaml(yaml);
      // An alias inside its own anchor makes a value that has no end.
      JSON.stringify(value);
      return new Descriptor(source, [], (value ?? {}) as Value);
    } catch (error) {
      throw errorAt(text, 0, `Its YAML aliases cannot be followed: ${messageOf(error).split('\n')[0]}.`);
    }
  }

  /** A key whose value is null counts as left out. */
  get isGiven(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  refuse(message: string): never {
    throw errorAt(this.#source.text, this.#source.offsetOf(this.#path), message);
  }

  #demand(what: string): never {
    const key = this.#path.findLast((step) => typeof step === 'string');
    if (key === undefined) return this.refuse(`The file must hold ${what}.`);
    return this.refuse(`${key === this.#path.at(-1) ? '' : 'Each item of '}${quoted(key)} must be ${what}.`);
  }

  #object(): Values {
    if (!this.isGiven) return {};
    return isObject(this.value) ? this.value : this.#demand('an object');
  }

  /** Does not count as reading the key. */
  has(key: string): boolean {
    return Object.hasOwn(this.#object(), key);
  }

  at(key: string): Descriptor {
    const value = this.has(key) ? this.#object()[key] : undefined;
    const inner = this.#read.get(key) ?? new Descriptor(this.#source, [...this.#path, key], value);
    this.#read.set(key, inner);
    return inner;
  }

  /** In the order of the text, although JavaScript puts keys that are numbers first. */
  keys(): string[] {
    const keys = Object.keys(this.#object());
    if (!/^\d+$/.test(keys[0] ?? '')) return keys;
    const placed = keys.map((key) => ({ key, offset: this.#source.offsetOf([...this.#path, key]) }));
    return placed.sort((one, other) => one.offset - other.offset).map(({ key }) => key);
  }

  /** The keys that `at` was never called with. */
  unread(): string[] {
    return Object.keys(this.#object()).filter((key) => !this.#read.has(key));
  }

  /** Reads these keys, and gives those that are not null. */
  take(keys: readonly string[]): Values {
    const entries = keys.map((key) => [key, this.at(key).value ?? null] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== null));
  }

  items(): Descriptor[] {
    if (!this.isGiven) return [];
    if (!Array.isArray(this.value)) return this.#demand('a list');
    return this.value.map((item, index) => new Descriptor(this.#source, [...this.#path, index], item));
  }

  scalar(): Scalar | undefined {
    if (!this.isGiven) return undefined;
    return isScalar(this.value) ? this.value : this.#demand('text or a number');
  }

  text(): string | undefined {
    const value = this.scalar();
    return value === undefined ? undefined : scalarText(value);
  }

  /** A list of texts, or one text that stands for a list of itself. */
  texts(): string[] {
    return (isScalar(this.value) ? [this] : this.items()).map((item) => item.text() ?? item.#demand('text'));
  }

  flag(): boolean | undefined {
    if (!this.isGiven) return undefined;
    return typeof this.value === 'boolean' ? this.value : this.#demand('true or false');
  }

  count(): number | undefined {
    if (!this.isGiven) return undefined;
    const count = isNumeric(this.value) ? toNumber(this.value) : -1;
    return Number.isInteger(count) && count >= 0 ? count : this.#demand('a whole number, 0 or more');
  }
}

/** The text's outermost object, for telling formats apart. `hint` spares most data files from being parsed. */
export function peekRootObject(given: string, hint: RegExp): Values | undefined {
  if (given.length > schemaLimits.characters || !hint.test(given)) return undefined;
  const text = given.replace(/^\ufeff/, '');
  const isJson = /^\s*(\[|\{\s*")/.test(text);
  if (!isJson && !/^(?:\s*\{\s*)?["']?[$\w]+["']?:(\s|$)/m.test(text)) return undefined;
  try {
    const value: unknown = isJson ? JSON.parse(text) : Descriptor.parse(text).value;
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
