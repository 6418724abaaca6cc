// The schema's part of a job is plain Python data, laid out to be read.
import { pythonString } from '../python/text.ts';

export class Sql {
  readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
}

export class Call {
  readonly name: string;
  readonly args: readonly Data[];
  /** One that is undefined is left out. */
  readonly keywords: Readonly<Record<string, Data | undefined>>;
  constructor(name: string, args: readonly Data[], keywords: Call['keywords'] = {}) {
    this.name = name;
    this.args = args;
    this.keywords = keywords;
  }
}

export type Data =
  | string
  | number
  | boolean
  | null
  | Sql
  | Call
  | readonly Data[]
  | ReadonlyMap<string, Data>
  | { readonly [key: string]: Data | undefined };

const width = 120;
const step = '    ';

/** Breaks SQL between its words, never inside a literal, and indents each line by its nesting depth. */
function wrapped(sql: string, indent: string): string[] {
  const words = sql.match(/(?:\br'[^']*'|'(?:[^'\\]|\\.)*'|\S)+/g) ?? [];
  const lines: string[] = [];
  let depth = 0;
  for (const word of words) {
    const last = lines.at(-1);
    const isBreak =
      last === undefined ||
      last.length + word.length >= width ||
      (/^(WHEN|ELSE|AND|OR)$/.test(word) && last.length > width - 35);
    if (isBreak) lines.push(indent + '  '.repeat(Math.min(depth, 12)) + word);
    else lines[lines.length - 1] = `${last} ${word}`;
    const bare = word.replace(/\br'[^']*'|'(?:[^'\\]|\\.)*'/g, '');
    depth += (bare.match(/\(|\bCASE\b/g)?.length ?? 0) - (bare.match(/\)|\bEND\b/g)?.length ?? 0);
  }
  return lines;
}

/** The dialect's literals never hold three double quotes or a line break, so a raw string is safe. */
function printSql({ text }: Sql, indent: string): string {
  if (indent.length + text.length > width - 12) return `r"""\n${wrapped(text, indent + step).join('\n')}\n${indent}"""`;
  if (!/["\\]/.test(text)) return `"${text}"`;
  return text.includes('"') ? `r"""${text}"""` : `r"${text}"`;
}

const fits = (line: string, indent: string): boolean =>
  !line.includes('\n') && indent.length + line.length <= width - 10;

function bracketed(open: string, parts: readonly string[], close: string, indent: string): string {
  const line = `${open}${parts.join(', ')}${close}`;
  if (fits(line, indent)) return line;
  return `${open}\n${parts.map((part) => `${indent}${step}${part},\n`).join('')}${indent}${close}`;
}

export function printData(data: Data, indent = ''): string {
  const inner = (item: Data): string => printData(item, indent + step);
  const entries = (all: Iterable<readonly [string, Data | undefined]>, printKey: (key: string) => string): string[] =>
    [...all].flatMap(([key, item]) => (item === undefined ? [] : printKey(key) + inner(item)));
  if (data === null) return 'None';
  if (typeof data === 'string') return pythonString(data);
  if (typeof data === 'number') return String(data);
  if (typeof data === 'boolean') return data ? 'True' : 'False';
  if (data instanceof Sql) return printSql(data, indent);
  if (data instanceof Call) {
    const args = data.args.map(inner);
    const positional = fits(args.join(', '), indent) && args.length > 0 ? [args.join(', ')] : args;
    const keywords = entries(Object.entries(data.keywords), (key) => `${key}=`);
    return bracketed(`${data.name}(`, [...positional, ...keywords], ')', indent);
  }
  if (Array.isArray(data)) return bracketed('[', data.map(inner), ']', indent);
  return bracketed(
    '{',
    entries(data instanceof Map ? data : Object.entries(data), (key) => `${pythonString(key)}: `),
    '}',
    indent,
  );
}
