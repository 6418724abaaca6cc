import { didYouMean, quoted } from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import {
  argumentOf,
  literalOf,
  looksLikePython,
  nameOf,
  type PythonModule,
  type PythonNode,
  type PythonNodeOf,
  readPython,
} from '../python/reading/index.ts';
import { isObject } from '../shared/descriptor.ts';
import { type Dropped, maxTypeDepth, type SqlField, type SqlStruct, type SqlType, tooDeep } from '../sql/model.ts';
import { toDocument } from '../sql/to-document.ts';
import { parseSchema } from './read-ddl.ts';
import { parseTypeAt, typeOfJson, withSpan } from './read-json.ts';
import { sparkTypes } from './types.ts';

type Call = PythonNodeOf<'call'>;

/** Each class, with the type's name in SQL and the keywords of its sizes. */
const atomicClasses = new Map<string, readonly string[]>([
  ...Object.values(sparkTypes).map(({ python, json }) => [python, [json]] as const),
  ['DecimalType', ['decimal', 'precision', 'scale']],
  ['VarcharType', ['varchar', 'length']],
  ['CharType', ['char', 'length']],
  ['TimeType', ['time', 'precision']],
  ['VariantType', ['variant']],
  ['NullType', ['void']],
  ['YearMonthIntervalType', ['interval year to month']],
  ['CalendarIntervalType', ['interval']],
  ['GeometryType', ['geometry']],
  ['GeographyType', ['geography']],
]);

const ownerOf = (node: PythonNode, method: string): PythonNode | undefined =>
  node.kind === 'call' && node.callee.kind === 'attribute' && node.callee.name === method
    ? node.callee.owner
    : undefined;

/** `StructType(…)`, one of its class methods, or `.add` on either. */
function isStruct(node: PythonNode): boolean {
  const owner = ownerOf(node, 'add');
  if (owner) return isStruct(owner);
  return (
    node.kind === 'call' && node.callee.kind === 'name' && /\bStructType(\.from(DDL|Json))?$/.test(node.callee.path)
  );
}

class StructReader {
  /** The span of each struct that is nested in another. */
  readonly parts = new Set<string>();
  readonly dropped: Dropped[] = [];
  readonly #module: PythonModule;

  constructor(module: PythonModule) {
    this.#module = module;
  }

  struct(node: PythonNode, depth: number, isPart = true): SqlStruct {
    if (node.kind !== 'call' || !isStruct(node)) return this.#unknown(node, 'a StructType');
    const { from, to } = node;
    if (isPart) this.parts.add(`${from}-${to}`);
    const [owner, method] = [ownerOf(node, 'add'), nameOf(node)];
    const given = node.args[0] ?? [...node.keywords.values()][0];
    if (owner) {
      const added =
        given?.kind === 'call' ? this.#fields(given, depth) : [this.#field(node, 'field', 'data_type', depth)];
      return { kind: 'struct', fields: [...this.struct(owner, depth).fields, ...added], from, to };
    }
    if (!given || literalOf(given) === null) return { kind: 'struct', fields: [], from, to };
    if (method === 'StructType') return { kind: 'struct', fields: this.#fields(given, depth), from, to };
    const value = literalOf(given) ?? this.#unknown(given, 'a schema');
    const refuse = (_: unknown, message: string): never => this.#module.refuse(given, message);
    const type =
      typeof value === 'string' ? parseSchema(value, refuse) : typeOfJson(value, () => given, refuse, this.dropped);
    const placed = withSpan(type, { from, to });
    return placed.kind === 'struct' ? placed : refuse(given, 'A schema is a "struct".');
  }

  #unknown(node: PythonNode, what: string): never {
    const written = node.constant ?? this.#module.excerpt(node);
    return this.#module.refuse(
      node,
      `Expected ${what}, but what ${written} is cannot be known without running the file.`,
    );
  }

  #fields(node: PythonNode, depth: number): readonly SqlField[] {
    const parts = node.kind === 'list' ? node.items : node.kind === 'other' ? node.joined : undefined;
    if (parts) return parts.flatMap((part) => this.#fields(part, depth));
    if (node.kind === 'attribute' && node.name === 'fields') return this.struct(node.owner, depth).fields;
    if (isStruct(node)) return this.struct(node, depth).fields;
    if (node.kind !== 'call' || nameOf(node) !== 'StructField') return this.#unknown(node, 'fields');
    return [this.#field(node, 'name', 'dataType', depth)];
  }

  #required(call: Call, position: number, keyword: string): PythonNode {
    return argumentOf(call, position, keyword) ?? this.#module.refuse(call, `${nameOf(call)} needs its ${keyword}.`);
  }

  #flag(call: Call, position: number, keyword: string): boolean {
    const node = argumentOf(call, position, keyword);
    const value = node ? literalOf(node) : true;
    return typeof value === 'boolean' ? value : this.#unknown(node ?? call, 'True or False');
  }

  #field(call: Call, nameKeyword: string, typeKeyword: string, depth: number): SqlField {
    const name = this.#required(call, 0, nameKeyword);
    if (name.kind !== 'text') return this.#unknown(name, "a field's name");
    const given = argumentOf(call, 3, 'metadata');
    const metadata = given ? literalOf(given) : null;
    return {
      name: name.value,
      type: this.#type(this.#required(call, 1, typeKeyword), depth + 1),
      nullable: this.#flag(call, 2, 'nullable'),
      metadata: isObject(metadata) ? metadata : {},
      dropped:
        given && metadata !== null && !isObject(metadata)
          ? [['metadata', `the metadata ${this.#module.excerpt(given)}`]]
          : [],
      from: name.from,
      to: name.to,
    };
  }

  #type(node: PythonNode, depth: number): SqlType {
    const { refuse } = this.#module;
    const span = { from: node.from, to: node.to };
    if (depth > maxTypeDepth) refuse(node, tooDeep);
    if (node.kind === 'text') return parseTypeAt(node.value, span, refuse);
    if (isStruct(node)) return this.struct(node, depth);
    const written = nameOf(node) ?? '';
    if (!written.endsWith('Type')) return this.#unknown(node, 'a type');
    if (node.kind !== 'call') return refuse(node, `A type is called: write ${written}().`);
    const inner = (position: number, keyword: string): SqlType =>
      this.#type(this.#required(node, position, keyword), depth + 1);
    if (written === 'ArrayType') {
      const element = inner(0, 'elementType');
      return { kind: 'array', element, containsNull: this.#flag(node, 1, 'containsNull'), ...span };
    }
    if (written === 'MapType') {
      const containsNull = this.#flag(node, 2, 'valueContainsNull');
      return { kind: 'map', key: inner(0, 'keyType'), value: inner(1, 'valueType'), containsNull, ...span };
    }
    return { kind: 'atomic', ...this.#atomic(node, written), ...span };
  }

  #atomic(call: Call, written: string): { name: string; sizes: number[]; collation?: string } {
    const [name, ...keywords] = atomicClasses.get(written) ?? [];
    if (name === undefined)
      return this.#module.refuse(
        call,
        `PySpark has no type ${quoted(written)}.${didYouMean(written, atomicClasses.keys())}`,
      );
    const collation = name === 'string' ? argumentOf(call, 0, 'collation') : undefined;
    if (collation?.kind === 'text') return { name, sizes: [], collation: collation.value };
    if (collation) return { name, sizes: [], collation: this.#module.excerpt(collation) };
    const last =
      written === 'DayTimeIntervalType' && (argumentOf(call, 1, 'endField') ?? argumentOf(call, 0, 'startField'));
    if (last) {
      const unit = nameOf(last)?.toLowerCase() ?? ['day', 'hour', 'minute', 'second'][Number(literalOf(last))];
      return { name: `interval ${unit ?? this.#unknown(last, 'a unit')}`, sizes: [] };
    }
    const sizes = keywords.flatMap((keyword, position) => {
      const node = argumentOf(call, position, keyword);
      if (!node) return name === 'decimal' && position === 0 ? [10] : [];
      const size = literalOf(node);
      return typeof size === 'number' && Number.isInteger(size) ? [size] : this.#unknown(node, 'a whole number');
    });
    return { name, sizes };
  }
}

/** The outermost structs in a value, such as the one in `spark.read.schema(StructType(…)).csv(path)`. */
function structsIn(node: PythonNode | undefined): PythonNode[] {
  if (!node || isStruct(node)) return node ? [node] : [];
  if (node.kind === 'call') return [node.callee, ...node.args, ...node.keywords.values()].flatMap(structsIn);
  if (node.kind === 'dict') return node.entries.flatMap(([, value]) => structsIn(value));
  return node.kind === 'attribute' ? structsIn(node.owner) : [];
}

const buildsOnConstant = (node: PythonNode): boolean => {
  const owner = ownerOf(node, 'add');
  return owner !== undefined && (owner.constant !== undefined || buildsOnConstant(owner));
};

/** Every `StructType` that is not merely a part of another. */
export function readPyspark(text: string): ImportedTable[] {
  const module = readPython(text);
  const attributes = module.classes.flatMap((one) =>
    one.attributes.map((attribute) => ({ ...attribute, conditional: false })),
  );
  const found = new Map<string, { name: string | undefined; node: PythonNode }>();
  for (const { name, value, conditional } of [...module.statements, ...attributes]) {
    for (const node of structsIn(value)) {
      if (conditional && !node.constant && buildsOnConstant(node))
        module.refuse(
          node,
          'This field is added in a loop or a branch, so the schema cannot be known without running the file.',
        );
      const key = `${node.from}-${node.to}`;
      if (!found.has(key)) found.set(key, { name: node === value ? name : undefined, node });
    }
  }
  if (found.size === 0) module.refuse({ from: 0, to: 0 }, 'There is no StructType here.');
  const read = [...found].map(([key, { name, node }]) => {
    const reader = new StructReader(module);
    return { key, name, reader, struct: reader.struct(node, 0, false) };
  });
  const parts = new Set(read.flatMap(({ reader }) => [...reader.parts]));
  const wholes = read.filter(({ key }) => !parts.has(key));
  const settings = wholes.length === 1 ? { description: module.docstring } : {};
  return wholes.map(({ name, struct, reader }) => {
    const short = name?.replace(/(^|_)schema$/i, '') || undefined;
    const table = toDocument({ name: short, struct, settings, dropped: reader.dropped }, module.refuse);
    return { ...table, name: short ?? name ?? `line ${text.slice(0, struct.from).split('\n').length}` };
  });
}

/** pandera's models for PySpark name its types too. */
export const isPyspark = (text: string): boolean =>
  looksLikePython(text) && /\bStructType(?:\.\w+)?\(/.test(text) && !/^(?:import|from) pandera\b/m.test(text);
