// Creates columns from the source's paths.
import type { DraftedPath } from '@schema-studio/engine';
import { type ColumnDocument, looseName, type MappingField } from '@schema-studio/schema';
import { unusedName } from '../inspector/form/values.ts';
import { type SourceLine, stepsOf } from './source-lines.ts';

/** The last key, with as many before it as it takes to tell it from the others: `type`, then `geometry_type`. */
export function namesFor(lines: readonly SourceLine[], taken: readonly string[]): string[] {
  const options = lines.map((line) => {
    const words = stepsOf(line).flatMap((step) => ('key' in step ? step.key : 'index' in step ? `${step.index}` : []));
    const all = words.map((_, index) => words.slice(-1 - index).join('_'));
    return line.parent && /^\[\d/.test(line.name) ? all.slice(1) : all;
  });
  const used = [...taken];
  return options.map((own) => {
    const isFree = (name: string): boolean =>
      name !== '' &&
      !used.some((other) => looseName(other) === looseName(name)) &&
      (name === own.at(-1) || !options.some((other) => other !== own && other.includes(name)));
    const name = own.find(isFree) ?? unusedName(own.at(-1) || 'column', used);
    used.push(name);
    return name;
  });
}

export function columnsFor(
  lines: readonly SourceLine[],
  drafted: readonly DraftedPath[],
  taken: readonly string[],
): { columns: ColumnDocument[]; fields: MappingField[] } {
  const names = namesFor(lines, taken);
  return {
    columns: drafted.map(({ field }, index) => ({ name: names[index] ?? '', ...field })),
    fields: drafted.map(({ path }, index) => ({ to: names[index] ?? '', from: path })),
  };
}
