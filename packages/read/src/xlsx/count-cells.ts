import type { Unzipped } from 'fflate';
import { textOf } from '../bytes/bytes.ts';

const prefix = String.raw`(?:\w+:)?`;
const typed = String.raw`[^<>]*\st=["'](?:str|inlineStr|b|e|d)["']`;
const formula = String.raw`<${prefix}f\b[^<>]*(?:/>|>[^<]*</[^<>]*>)\s*`;
const value = String.raw`<${prefix}(?:v|is)(?:\s[^<>]*)?(?<!/)>(?!</)`;
/** A cell that has a value, or a type for which SheetJS makes one up. */
const filledCell = new RegExp(
  String.raw`<${prefix}c(?=[\s>])(?:${typed}|[^<>]*(?<!/)>\s*(?:${formula})?${value})`,
  'g',
);

/** How many filled cells the XML of a sheet has. `id` is that of the workbook's relationship to the sheet. */
export function countFilledCells(parts: Unzipped, id: string | undefined): number {
  const partNamed = (test: (name: string) => boolean): string =>
    textOf(
      Object.entries(parts).find(([name]) => test(name.toLowerCase().replaceAll('\\', '/')))?.[1] ?? new Uint8Array(),
    );
  const attribute = (tag: string, name: string): string | undefined =>
    new RegExp(String.raw`\s${name}=["']([^"']*)`).exec(tag)?.[1];
  const relationship = partNamed((name) => /workbook\d*\.xml\.rels$/.test(name))
    .match(/<[^<>]*>/g)
    ?.find((tag) => id !== undefined && attribute(tag, 'Id') === id);
  const target = attribute(relationship ?? '', 'Target')?.replace(/^[./]+/, '');
  if (target === undefined) return 0;
  const xml = partNamed((name) => `/${name}`.endsWith(`/${target.toLowerCase()}`));
  let count = 0;
  for (const _ of xml.matchAll(filledCell)) count++;
  return count;
}
