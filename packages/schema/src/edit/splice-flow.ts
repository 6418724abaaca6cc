// Changes to a collection in brackets, on one line or many.
import { type Entry, lineBreakOf, lineEnd, lineStart, type Patch, startsLine } from './source.ts';

const restOfLine = (text: string, { to }: Entry): RegExpExecArray | null =>
  /^[ \t]*(,?)[ \t]*(?:#.*)?$/.exec(text.slice(to, lineEnd(text, to)));

const marginOf = (text: string, at: number): string => /^[ \t]*/.exec(text.slice(lineStart(text, at), at))?.[0] ?? '';

/** Puts the lines after the first at the margin of the line that holds `at`. */
export const aligned = (text: string, at: number, lines: string): string =>
  lines.replaceAll('\n', lineBreakOf(text) + marginOf(text, at));

export function addToFlow(text: string, entries: readonly Entry[], index: number, lines: string): Patch[] {
  const [first, second] = entries as [Entry, ...Entry[]];
  const before = entries[index - 1];
  const { from } = before ?? first;
  const isTight = second !== undefined && text.slice(first.to, second.from) === ',';
  const gap = startsLine(text, from) && !(second && !startsLine(text, second.from)) ? '\n' : isTight ? '' : ' ';
  if (!before) return [{ from, to: from, text: aligned(text, from, `${lines},${gap}`) }];
  const rest = gap === '\n' ? restOfLine(text, before) : null;
  if (!rest) return [{ from: before.to, to: before.to, text: aligned(text, from, `,${gap}${lines}`) }];
  const end = lineEnd(text, before.to);
  return [
    { from: before.to, to: before.to, text: rest[1] ? '' : ',' },
    { from: end, to: end, text: aligned(text, from, `\n${lines}${rest[1]}`) },
  ];
}

export function removeFromFlow(text: string, entries: readonly Entry[], index: number): Patch[] {
  const [before, entry, after] = [entries[index - 1], entries[index] as Entry, entries[index + 1]];
  const rest = startsLine(text, entry.from) ? restOfLine(text, entry) : null;
  if (rest) {
    const from = lineStart(text, entry.from) - lineBreakOf(text).length;
    const lines = { from, to: lineEnd(text, entry.to), text: '' };
    const comma = before && !after && !rest[1] ? text.indexOf(',', before.to) : -1;
    return comma < 0 ? [lines] : [{ from: comma, to: comma + 1, text: '' }, lines];
  }
  const comma = /^[ \t]*,[ \t]*/.exec(text.slice(entry.to))?.[0] ?? '';
  return before && !startsLine(text, entry.from)
    ? [{ from: before.to, to: entry.to, text: '' }]
    : [{ from: entry.from, to: entry.to + comma.length, text: '' }];
}
