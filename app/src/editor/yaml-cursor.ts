// Finds the YAML node at the cursor by inserting a marker and parsing, which works on half-typed YAML too.
import { type DocumentPath, locate, parseYaml, type Span, valueOfYaml } from '@schema-studio/schema';

export interface Cursor {
  /** The document, as far as it can be read. */
  readonly root: unknown;
  /** Of the value; for a key, of its map. */
  readonly path: DocumentPath;
  readonly isKey: boolean;
  /** The key or the value, and the cursor's offset in it. */
  readonly word: string;
  readonly offset: number;
  /** Where a value is written, with its quotes. */
  readonly span: Span;
}

const mark = '\uE000';

function find(value: unknown, path: DocumentPath): { path: DocumentPath; isKey: boolean; marked: string } | undefined {
  if (typeof value === 'string') return value.includes(mark) ? { path, isKey: false, marked: value } : undefined;
  if (typeof value !== 'object' || value === null) return undefined;
  for (const [key, inner] of Object.entries(value)) {
    if (key.includes(mark)) return { path, isKey: true, marked: key };
    const found = find(inner, [...path, Array.isArray(value) ? Number(key) : key]);
    if (found) return found;
  }
  return undefined;
}

function read(text: string): Cursor | undefined {
  const yaml = parseYaml(text);
  let root: unknown;
  try {
    root = valueOfYaml(yaml);
  } catch {
    // An alias without its anchor.
    return undefined;
  }
  const found = find(root, []);
  if (!found) return undefined;
  const { path, isKey, marked } = found;
  const { from, to } = locate(yaml, text, path);
  return {
    root,
    path,
    isKey,
    word: marked.replace(mark, ''),
    offset: marked.indexOf(mark),
    span: { from, to: to - 1 },
  };
}

export function cursorAt(text: string, offset: number): Cursor | undefined {
  const [before, after] = [text.slice(0, offset), text.slice(offset)];
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const rest = /^\w*(?=[ \t]*(?:\r?\n|$))/.exec(after)?.[0];
  // A word alone on its line is a key that has no colon yet, unless it proves to be inside a longer text.
  const isAlone = rest !== undefined && /^\s*(?:- +)*\w*$/.test(line);
  const asKey = isAlone ? read(`${before}${mark}${rest}: ~${after.slice(rest.length)}`) : undefined;
  return asKey?.isKey ? asKey : read(before + mark + after);
}

export const unmarked = (value: unknown): string => String(value).replace(mark, '');
