// Changes to a collection that is laid out by indentation.
import { isCollection } from 'yaml';
import type { Span } from '../schema-error.ts';
import { columnOf, type Entry, lineBreakOf, lineEnd, lineStart, type Patch, startsLine } from './source.ts';

/** Puts the lines after the first at the column of `at`. */
export function indented(text: string, at: number, lines: string): string {
  return lines.replace(/\n(?=[^\n])/g, `\n${' '.repeat(columnOf(text, at))}`).replaceAll('\n', lineBreakOf(text));
}

/** The entry's whole lines, with the comments directly above it. */
export function linesOf(text: string, { from, to }: Entry): Span {
  if (!startsLine(text, from)) return { from, to };
  let top = lineStart(text, from);
  const comment = `${text.slice(top, from)}#`;
  while (top > 0 && text.startsWith(comment, lineStart(text, top - 1))) top = lineStart(text, top - 1);
  return { from: top, to: lineEnd(text, to) };
}

export function replaceInBlock(text: string, entry: Entry, body: string): Patch[] {
  const [head = ''] = body.split('\n');
  const rest = indented(text, entry.from, body.slice(head.length));
  const start = Math.min(entry.node?.range?.[0] ?? entry.to, entry.to);
  const [firstEnd, lastEnd] = [lineEnd(text, entry.body), lineEnd(text, entry.to)];
  if (start > firstEnd)
    return [
      { from: entry.body, to: entry.body, text: head },
      { from: firstEnd, to: lastEnd, text: rest },
    ];
  const keepsGap = head !== '' && start < entry.to && !(isCollection(entry.node) && !entry.node.flow) && rest === '';
  return [
    { from: keepsGap ? start : entry.body, to: entry.to, text: keepsGap ? head.slice(1) : head },
    { from: lastEnd, to: lastEnd, text: rest },
  ];
}

function hasBlankBetween(text: string, one: Entry | undefined, other: Entry | undefined): boolean {
  return one !== undefined && other !== undefined && /\n[ \t\r]*\n/.test(text.slice(one.to, other.from));
}

export function addToBlock(text: string, entries: readonly Entry[], index: number, lines: string): Patch[] {
  const [first, second] = entries as [Entry, ...Entry[]];
  const gap = first.key === undefined && hasBlankBetween(text, first, second) ? '\n\n' : '\n';
  const before = entries[index - 1];
  const at = before ? lineEnd(text, before.to) : linesOf(text, first).from;
  if (before) return [{ from: at, to: at, text: indented(text, first.from, gap + lines) }];
  const added = indented(text, first.from, lines + gap);
  const margin = ' '.repeat(columnOf(text, first.from));
  return [{ from: at, to: at, text: at === first.from ? added + margin : margin + added }];
}

/** Comments above the entry stay: they may be about more than it. */
export function removeFromBlock(text: string, entries: readonly Entry[], index: number): Patch[] {
  const [before, entry, after] = [entries[index - 1], entries[index] as Entry, entries[index + 1]];
  const [top, end] = [lineStart(text, entry.from), lineEnd(text, entry.to)];
  if (!before) {
    const next = end + text.slice(end).search(/\S/);
    const isFlush = startsLine(text, entry.from) && columnOf(text, next) !== columnOf(text, entry.from);
    return [isFlush ? { from: top, to: lineStart(text, next), text: '' } : { from: entry.from, to: next, text: '' }];
  }
  const takesBlank = after ? hasBlankBetween(text, entry, after) : true;
  const above = text.slice(0, top);
  const from = takesBlank ? lineEnd(text, above.trimEnd().length) : above.replace(/\r?\n$/, '').length;
  return [{ from, to: end, text: '' }];
}
