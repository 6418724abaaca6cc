import { parseSchemaDocument } from '@schema-studio/schema';
import { baseName } from './file-names.ts';
import type { OpenSchema } from './store.ts';

/** Finds the bases named in a text that cannot be parsed. */
const mention = /\b(?:extends|source)["']?:[ \t]*["']?([^\n"'#,}]*[^\s"'#,}])/g;

/** The files that `extends` and `mapping.source` name. */
export function filesNamedBy(text: string): string[] {
  if (!/extends|source/.test(text)) return [];
  const { document } = parseSchemaDocument(text);
  const paths = document
    ? [document.extends, document.mapping?.source]
    : Array.from(text.matchAll(mention), ([, path]) => path);
  return paths.flatMap((path) => (path ? baseName(path) : []));
}

/** A schema, and after it all the open ones that it builds on, directly or not. */
export function withBases(first: OpenSchema, among: readonly OpenSchema[]): OpenSchema[] {
  const found = new Set([first]);
  for (const { history } of found) {
    const named = filesNamedBy(history.text);
    for (const open of among) if (named.includes(open.file)) found.add(open);
  }
  return [...found];
}
