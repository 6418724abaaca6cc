// The tree has each conversion written out. Finding it again there lets it be one named function, printed once.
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
import { input, type Term } from './term.ts';

export interface Template {
  readonly name: string;
  readonly about: string;
  /** By each parameter's name, what it stands for in the body. */
  readonly holes: Readonly<Record<string, Expression>>;
  readonly body: Expression;
  /** For a condition of which the tree promises this, though its nodes do not show it. */
  readonly isNeverNull?: boolean;
}

const [text, json] = [input('text', types.string), input('json', types.string)];
const spelt: Cell = cellOfKind(text, Kind.untyped);
const token = cellOfJson(json);

const pascal = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export function conversionTo(column: ColumnType, parse: Parse = {}): Template {
  const isPlain = Object.keys(parse).length === 0;
  const size = column.type === 'decimal' ? `${column.precision}_${column.scale}` : '';
  const unit = column.type === 'decimal' ? ', counted in its smallest unit' : '';
  return {
    name: `to${pascal(column.type)}${size}${isPlain ? '' : 'AsSpelt'}`,
    about: `Text as ${typeText(column)}${unit}${isPlain ? '' : `, with ${JSON.stringify(parse)}`}.`,
    holes: { text },
    body: convert(spelt, column, parse).value,
  };
}

function firstLet(node: Expression | undefined): Binder | undefined {
  return !node || node.kind === 'let' ? (node as Binder) : childrenOf(node).map(firstLet).find(Boolean);
}

/** The long ways that several conversions share, which each takes with its text trimmed. */
function longWays(): Template[] {
  const [number, moment] = (['int64', 'timestamp'] as const).map((type) => firstLet(convert(spelt, { type }).value));
  const way = (name: string, about: string, trimmed?: Binder, body?: Expression): Template[] =>
    trimmed && body ? [{ name, about, holes: { text: trimmed.input }, body: { ...trimmed, body } }] : [];
  return [
    ...way('plainDigits', 'A number without its exponent.', number, firstLet(number?.body)?.input),
    ...way('fromIso', 'ISO text with any of its optional parts, as a timestamp in UTC.', moment, moment?.body),
  ];
}

/** Larger ones come before those that they hold. */
export function usualTemplates(): Template[] {
  const named = ['int8', 'int16', 'int32', 'int64', 'float32', 'float64', 'boolean'] as const;
  const moments = ['date', 'time', 'timestamp', 'duration'] as const;
  const ofJson = (name: string, about: string, body: Expression): Template => ({ name, about, holes: { json }, body });
  const spelling = (type: 'time' | 'duration'): Template => {
    const microseconds = input('microseconds', types[type]);
    return { name: `spell${pascal(type)}`, about: 'In ISO 8601.', holes: { microseconds }, body: textOf(microseconds) };
  };
  const { value, failed } = convert(spelt, { type: 'int64' });
  return [
    ...[...named, ...moments].map((type) => conversionTo({ type })),
    ...longWays(),
    {
      name: 'isLost',
      about: 'Whether text that held something became null.',
      holes: { value, text },
      body: failed,
      isNeverNull: true,
    },
    { name: 'withoutEndZeros', about: '`77.50` as `77.5`.', holes: { text }, body: withoutTrailingZeros(text) },
    ofJson('textOf', 'A JSON value without the quotes of a string.', token.text),
    ofJson('kindOf', 'The first letter of string, object, array, boolean or number.', token.kind),
    ofJson('toText', 'The text of any value but an object or an array.', convert(token, { type: 'string' }).value),
    ofJson('toAny', 'Any value but null, as JSON.', jsonOfCell(token)),
    ofJson('objectIn', 'The JSON of an object, or of text that spells one.', containerOf(token, Kind.object)),
    ofJson('arrayIn', 'The JSON of an array, or of text that spells one.', containerOf(token, Kind.array)),
    spelling('time'),
    spelling('duration'),
  ];
}

/** How the tree takes this key's value out of an object's JSON. */
export function memberTemplate(key: string): Pick<Template, 'holes' | 'body'> {
  const { absent = json } = fieldCell(cellOfKind(json, Kind.object), key);
  return { holes: { json }, body: childrenOf(absent)[0] ?? json };
}

/** What stands in each hole, if the term is the pattern. */
export function match(pattern: Term, holes: readonly Term[], term: Term): Term[] | undefined {
  const found = new Map<Term, Term>();
  const agree = (wanted: Term, given: Term): boolean => {
    if (found.has(wanted)) return found.get(wanted) === given;
    found.set(wanted, given);
    if (holes.includes(wanted)) return true;
    if (wanted.kind !== given.kind || wanted.value !== given.value) return false;
    if (wanted.kind === 'item') return true;
    return (
      wanted.name === given.name &&
      wanted.parts.length === given.parts.length &&
      JSON.stringify(wanted.type) === JSON.stringify(given.type) &&
      wanted.parts.every((part, index) => agree(part, given.parts[index] as Term))
    );
  };
  if (!agree(pattern, term)) return undefined;
  const filled = holes.flatMap((hole) => found.get(hole) ?? []);
  // What needs the item of a lambda inside the pattern cannot be passed in from outside.
  const isFree = filled.every(({ items }) => items.every((item) => term.items.includes(item)));
  return filled.length === holes.length && isFree ? filled : undefined;
}
