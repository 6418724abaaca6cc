// Reads names, arguments, literals and annotations from nodes.
import { digitsOf, numberFrom, scalarText, type Value } from '@schema-studio/schema';
import type { PythonClass, PythonModule, PythonNode, PythonNodeOf } from './model.ts';

/** The last word of a name, or of what is called or subscripted: `String` for `sa.String(20)` and `db.String`. */
export function nameOf(node: PythonNode | undefined): string | undefined {
  if (node?.kind === 'call') return nameOf(node.callee);
  if (node?.kind === 'subscript') return nameOf(node.owner);
  return node?.kind === 'name' || node?.kind === 'attribute' ? node.name : undefined;
}

/** An argument that may be given by position or by keyword. */
export const argumentOf = (call: PythonNodeOf<'call'>, position: number, keyword: string): PythonNode | undefined =>
  call.keywords.get(keyword) ?? call.args[position];

const pad = (part: number | undefined, width = 2): string => String(part ?? 0).padStart(width, '0');

const datetimeFields: Readonly<Record<string, readonly string[]>> = {
  date: ['year', 'month', 'day'],
  time: ['hour', 'minute', 'second', 'microsecond'],
  datetime: ['year', 'month', 'day', 'hour', 'minute', 'second', 'microsecond'],
};

function datetimeOf(call: PythonNodeOf<'call'>, fields: readonly string[]): string | undefined {
  const zone = call.keywords.get('tzinfo');
  if (zone && nameOf(zone)?.toLowerCase() !== 'utc') return undefined;
  const given = fields.map((field, position) => argumentOf(call, position, field));
  if (given.filter(Boolean).length !== call.args.length + call.keywords.size - (zone ? 1 : 0)) return undefined;
  const parts = given.map((node) => (node ? literalOf(node) : 0));
  if (!parts.every((part) => typeof part === 'number')) return undefined;
  const [year, month, day] = fields.includes('year') ? parts.splice(0, 3) : [];
  const [hour, minute, second, micro] = parts;
  const date = year === undefined ? [] : [`${pad(year, 4)}-${pad(month)}-${pad(day)}`];
  const time =
    hour === undefined ? [] : [`${pad(hour)}:${pad(minute)}:${pad(second)}${micro ? `.${pad(micro, 6)}` : ''}`];
  return [...date, ...time].join('T');
}

function constructed(call: PythonNodeOf<'call'>): Value | undefined {
  const name = nameOf(call) ?? '';
  const fields = Object.hasOwn(datetimeFields, name) ? datetimeFields[name] : undefined;
  if (fields) return datetimeOf(call, fields);
  const [first] = call.args;
  if (call.args.length !== 1 || (first?.kind !== 'text' && first?.kind !== 'number')) return undefined;
  if (name === 'fromisoformat' || name === 'UUID') return scalarText(first.value);
  const digits = name === 'Decimal' ? digitsOf(first.value) : undefined;
  return digits === undefined ? undefined : numberFrom(digits);
}

/**
 * The value of a literal, as a document holds it. `Decimal("1.50")` is a number, `date(2024, 3, 1)` ISO text and bytes
 * are base64. Undefined where any part of it is not a literal.
 */
export function literalOf(node: PythonNode | undefined): Value | undefined {
  switch (node?.kind) {
    case 'text':
    case 'number':
    case 'constant':
      return node.value;
    case 'bytes':
      return /[^\0-\xff]/.test(node.value) ? undefined : btoa(node.value);
    case 'call':
      return constructed(node);
    case 'list': {
      const items = node.items.map(literalOf);
      return items.every((item) => item !== undefined) ? items : undefined;
    }
    case 'dict': {
      const entries = node.entries.flatMap(([key, inner]) => {
        const value = literalOf(inner);
        return value !== undefined && (key.kind === 'text' || key.kind === 'number')
          ? [[scalarText(key.value), value]]
          : [];
      });
      return entries.length === node.entries.length ? Object.fromEntries(entries) : undefined;
    }
    default:
      return undefined;
  }
}

export interface Annotation {
  /** What it may be, other than None. */
  readonly options: readonly PythonNode[];
  readonly nullable: boolean;
  /** What `Annotated` adds, innermost first. */
  readonly extras: readonly PythonNode[];
}

/** Takes off quotes, `Optional`, `Union`, `|` and `Annotated`. */
export function annotationOf(module: PythonModule, written: PythonNode, depth = 0): Annotation {
  if (depth > 50) module.refuse(written, 'This annotation refers to itself.');
  const node = module.unquote(written);
  if (node.kind === 'constant' && node.value === null) return { options: [], nullable: true, extras: [] };
  const wrapper = node.kind === 'subscript' ? nameOf(node) : undefined;
  const args = node.kind === 'subscript' ? node.args : node.kind === 'union' ? node.options : [];
  if (node.kind !== 'union' && !['Optional', 'Union', 'Annotated'].includes(wrapper ?? ''))
    return { options: [node], nullable: false, extras: [] };
  const count = wrapper === 'Annotated' ? 1 : args.length;
  const inner = args.slice(0, count).map((option) => annotationOf(module, option, depth + 1));
  return {
    options: inner.flatMap(({ options }) => options),
    nullable: wrapper === 'Optional' || inner.some(({ nullable }) => nullable),
    extras: [...inner.flatMap(({ extras }) => extras), ...args.slice(count)],
  };
}

/** The enumeration of this name in the module. */
export const enumNamed = ({ classes }: PythonModule, wanted: string | undefined): PythonClass | undefined =>
  classes.find(({ name, bases }) => name === wanted && bases.some((base) => nameOf(base)?.endsWith('Enum')));

const ancestries = new WeakMap<PythonClass, PythonClass[]>();

/** A class and then its ancestors in this module, each before its own bases, as Python looks attributes up. */
export function ancestryOf(module: PythonModule, subclass: PythonClass): PythonClass[] {
  const known = ancestries.get(subclass);
  if (known) return [...known];
  const parents = subclass.bases.flatMap(
    (base) => module.classes.findLast(({ name, from }) => name === nameOf(base) && from < subclass.from) ?? [],
  );
  const all = [subclass, ...parents.flatMap((parent) => ancestryOf(module, parent))];
  const ancestry = [...new Set(all.reverse())].reverse();
  ancestries.set(subclass, ancestry);
  return [...ancestry];
}
