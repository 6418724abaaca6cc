import {
  type DocumentPath,
  didYouMean,
  locate,
  type Metadata,
  parseYaml,
  quoted,
  type Span,
  valueOfYaml,
} from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { isObject } from '../shared/descriptor.ts';
import {
  type Dropped,
  maxTypeDepth,
  type Refuse,
  refuser,
  type SqlField,
  type SqlType,
  tooDeep,
} from '../sql/model.ts';
import { readType } from '../sql/read-field.ts';
import { toDocument } from '../sql/to-document.ts';
import { Tokens } from '../sql/tokens.ts';
import { whole } from './read-ddl.ts';

const knownKeys = {
  field: ['name', 'type', 'nullable', 'metadata'],
  struct: ['type', 'fields'],
  array: ['type', 'elementType', 'containsNull'],
  map: ['type', 'keyType', 'valueType', 'valueContainsNull'],
};

/** Reads what `DataType.jsonValue()` gives. Keys that Spark does not know are added to `dropped`. */
export function typeOfJson(
  json: unknown,
  spanAt: (path: DocumentPath) => Span,
  refuse: Refuse,
  dropped: Dropped[],
): SqlType {
  const noteOthers = (record: Metadata, known: readonly string[], into: Dropped[]): void => {
    for (const key of Object.keys(record)) if (!known.includes(key)) into.push([key, `the key ${quoted(key)}`]);
  };
  const flag = (record: Metadata, key: string, path: DocumentPath): boolean => {
    const value = record[key] ?? true;
    return typeof value === 'boolean' ? value : refuse(spanAt([...path, key]), `${quoted(key)} must be true or false.`);
  };
  const field = (value: unknown, path: DocumentPath, depth: number): SqlField => {
    if (!isObject(value) || typeof value.name !== 'string') return refuse(spanAt(path), 'A field needs a "name".');
    const written = value.metadata ?? {};
    if (!isObject(written)) return refuse(spanAt([...path, 'metadata']), '"metadata" must be an object.');
    // A table keeps VARCHAR(n) as a string, with the real type in this key.
    const { __CHAR_VARCHAR_TYPE_STRING: sized, ...rest } = written;
    const isSized = typeof sized === 'string' && value.type === 'string';
    const own: Dropped[] = [];
    noteOthers(value, knownKeys.field, own);
    return {
      name: value.name,
      type: type(isSized ? sized : value.type, [...path, 'type'], depth, own),
      nullable: flag(value, 'nullable', path),
      metadata: isSized ? rest : written,
      dropped: own,
      ...spanAt([...path, 'name']),
    };
  };
  const type = (value: unknown, path: DocumentPath, depth: number, into: Dropped[]): SqlType => {
    const span = spanAt(path);
    if (depth > maxTypeDepth) refuse(span, tooDeep);
    if (typeof value === 'string') return parseTypeAt(value, span, refuse);
    if (!isObject(value)) return refuse(span, 'A type is missing here.');
    const inner = (key: string): SqlType => type(value[key], [...path, key], depth + 1, into);
    const kind = value.type;
    if (kind === 'udt') {
      into.push(['type', `the class ${value.class ?? value.pyClass}`]);
      return inner('sqlType');
    }
    if (kind !== 'array' && kind !== 'map' && kind !== 'struct') {
      const hint = didYouMean(String(kind), ['array', 'map', 'struct']);
      return refuse(spanAt([...path, 'type']), `This "type" must be "struct", "array" or "map".${hint}`);
    }
    noteOthers(value, knownKeys[kind], into);
    if (kind === 'array')
      return { kind, element: inner('elementType'), containsNull: flag(value, 'containsNull', path), ...span };
    if (kind === 'map') {
      const parts = { key: inner('keyType'), value: inner('valueType') };
      return { kind, ...parts, containsNull: flag(value, 'valueContainsNull', path), ...span };
    }
    if (!Array.isArray(value.fields)) return refuse(span, 'A struct needs a list of "fields".');
    const fields = value.fields.map((one, index) => field(one, [...path, 'fields', index], depth + 1));
    return { kind, fields, ...span };
  };
  return type(json, [], 0, dropped);
}

/** Parses a type that is the content of the string at `span`. */
export function parseTypeAt(text: string, span: Span, refuse: Refuse): SqlType {
  const tokens = new Tokens(text, (_, message) => refuse(span, message));
  return withSpan(whole(tokens, readType(tokens, 0)), span);
}

/** A type that was read from a string, placed at that string. */
export function withSpan(type: SqlType, { from, to }: Span): SqlType {
  const move = (inner: SqlType): SqlType => withSpan(inner, { from, to });
  if (type.kind === 'array') return { ...type, element: move(type.element), from, to };
  if (type.kind === 'map') return { ...type, key: move(type.key), value: move(type.value), from, to };
  if (type.kind === 'atomic') return { ...type, from, to };
  return { ...type, fields: type.fields.map((field) => ({ ...field, type: move(field.type), from, to })), from, to };
}

export function readJson(text: string): ImportedTable[] {
  const refuse = refuser(text);
  // JSON is read as YAML for its positions and its exact numbers. Outside strings, where alone JSON has them, a tab is a space.
  const yaml = parseYaml(text.replaceAll('\t', ' '));
  const [broken] = yaml.errors;
  if (broken) refuse({ from: broken.pos[0], to: broken.pos[1] }, `This is not valid JSON: ${broken.message}.`);
  const dropped: Dropped[] = [];
  const struct = typeOfJson(valueOfYaml(yaml), (path) => locate(yaml, text, path), refuse, dropped);
  if (struct.kind !== 'struct') return refuse(struct, 'A schema is a "struct".');
  return [toDocument({ name: undefined, struct, dropped }, refuse)];
}

export function isStructJson(text: string): boolean {
  const start = text.slice(0, 1000);
  if (/^\s*\{\s*"type"\s*:\s*"struct"\s*,\s*"fields"\s*:\s*\[/.test(start)) return true;
  return /^\s*\{\s*"fields"\s*:\s*\[/.test(start) && /\]\s*,\s*"type"\s*:\s*"struct"\s*\}\s*$/.test(text.slice(-200));
}
