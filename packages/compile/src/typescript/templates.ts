// Conversions are inlined in the tree. Matching them against templates lets each be printed once, as a named function.
import {
  type Binder,
  type Cell,
  type ColumnType,
  cellOfJson,
  cellOfKind,
  childrenOf,
  containerOf,
  convert,
  type Expression,
  fieldCell,
  jsonOfCell,
  Kind,
  type Parse,
  textOf,
  types,
  typeText,
  withoutTrailingZeros,
} from '@schema-studio/schema';
import { type GraphNode, input } from './graph.ts';

export interface Template {
  readonly name: string;
  readonly description: string;
  /** For each parameter name, its placeholder in the body. */
  readonly holes: Readonly<Record<string, Expression>>;
  readonly body: Expression;
  /** Set for a condition that is never null, though that cannot be inferred from its nodes. */
  readonly isNeverNull?: boolean;
}

const [text, json] = [input('text', types.string), input('json', types.string)];
const untypedCell: Cell = cellOfKind(text, Kind.untyped);
const token = cellOfJson(json);

const pascal = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export function conversionTo(column: ColumnType, parse: Parse = {}): Template {
  const isPlain = Object.keys(parse).length === 0;
  const size = column.type === 'decimal' ? `${column.precision}_${column.scale}` : '';
  const unit = column.type === 'decimal' ? ', counted in its smallest unit' : '';
  return {
    name: `to${pascal(column.type)}${size}${isPlain ? '' : 'AsSpelt'}`,
    description: `Text as ${typeText(column)}${unit}${isPlain ? '' : `, with ${JSON.stringify(parse)}`}.`,
    holes: { text },
    body: convert(untypedCell, column, parse).value,
  };
}

function firstLet(node: Expression | undefined): Binder | undefined {
  return !node || node.kind === 'let' ? (node as Binder) : childrenOf(node).map(firstLet).find(Boolean);
}

/** The slow paths that several conversions share. Each takes trimmed text. */
function slowPaths(): Template[] {
  const [number, timestamp] = (['int64', 'timestamp'] as const).map((type) =>
    firstLet(convert(untypedCell, { type }).value),
  );
  const slowPath = (name: string, description: string, trimmed?: Binder, body?: Expression): Template[] =>
    trimmed && body ? [{ name, description, holes: { text: trimmed.input }, body: { ...trimmed, body } }] : [];
  return [
    ...slowPath('plainDigits', 'A number without its exponent.', number, firstLet(number?.body)?.input),
    ...slowPath(
      'fromIso',
      'ISO text with any of its optional parts, as a timestamp in UTC.',
      timestamp,
      timestamp?.body,
    ),
  ];
}

/** Larger templates come before those that they contain. */
export function standardTemplates(): Template[] {
  const named = ['int8', 'int16', 'int32', 'int64', 'float32', 'float64', 'boolean'] as const;
  const temporal = ['date', 'time', 'timestamp', 'duration'] as const;
  const ofJson = (name: string, description: string, body: Expression): Template => ({
    name,
    description,
    holes: { json },
    body,
  });
  const formatter = (type: 'time' | 'duration'): Template => {
    const microseconds = input('microseconds', types[type]);
    return {
      name: `spell${pascal(type)}`,
      description: 'In ISO 8601.',
      holes: { microseconds },
      body: textOf(microseconds),
    };
  };
  const { value, failed } = convert(untypedCell, { type: 'int64' });
  return [
    ...[...named, ...temporal].map((type) => conversionTo({ type })),
    ...slowPaths(),
    {
      name: 'isLost',
      description: 'Whether text that held something became null.',
      holes: { value, text },
      body: failed,
      isNeverNull: true,
    },
    { name: 'withoutEndZeros', description: '`77.50` as `77.5`.', holes: { text }, body: withoutTrailingZeros(text) },
    ofJson('textOf', 'A JSON value without the quotes of a string.', token.text),
    ofJson('kindOf', 'The first letter of string, object, array, boolean or number.', token.kind),
    ofJson('toText', 'The text of any value but an object or an array.', convert(token, { type: 'string' }).value),
    ofJson('toAny', 'Any value but null, as JSON.', jsonOfCell(token)),
    ofJson('objectIn', 'The JSON of an object, or of text that contains one.', containerOf(token, Kind.object)),
    ofJson('arrayIn', 'The JSON of an array, or of text that contains one.', containerOf(token, Kind.array)),
    formatter('time'),
    formatter('duration'),
  ];
}

/** How the tree takes this key's value out of an object's JSON. */
export function memberTemplate(key: string): Pick<Template, 'holes' | 'body'> {
  const { absent = json } = fieldCell(cellOfKind(json, Kind.object), key);
  return { holes: { json }, body: childrenOf(absent)[0] ?? json };
}

/** The node that fills each hole, if the node matches the pattern. */
export function match(pattern: GraphNode, holes: readonly GraphNode[], node: GraphNode): GraphNode[] | undefined {
  const found = new Map<GraphNode, GraphNode>();
  const agree = (wanted: GraphNode, given: GraphNode): boolean => {
    if (found.has(wanted)) return found.get(wanted) === given;
    found.set(wanted, given);
    if (holes.includes(wanted)) return true;
    if (wanted.kind !== given.kind || wanted.value !== given.value) return false;
    if (wanted.kind === 'item') return true;
    return (
      wanted.name === given.name &&
      wanted.parts.length === given.parts.length &&
      JSON.stringify(wanted.type) === JSON.stringify(given.type) &&
      wanted.parts.every((part, index) => agree(part, given.parts[index] as GraphNode))
    );
  };
  if (!agree(pattern, node)) return undefined;
  const filled = holes.flatMap((hole) => found.get(hole) ?? []);
  // A node that uses the parameter of a lambda inside the pattern cannot be passed in from outside.
  const isFree = filled.every(({ items }) => items.every((item) => node.items.includes(item)));
  return filled.length === holes.length && isFree ? filled : undefined;
}
