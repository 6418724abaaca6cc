import type { Span } from '@schema-studio/schema';

export interface TextChange extends Span {
  readonly text: string;
}

function minimalChange(old: string, text: string, offset: number): TextChange {
  const most = Math.min(old.length, text.length);
  let head = 0;
  while (head < most && old[head] === text[head]) head++;
  let tail = 0;
  while (tail < most - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  // An edit must not split a CRLF or a surrogate pair.
  if (/[\r\uD800-\uDBFF]/.test(old.charAt(head - 1))) head--;
  if (
    tail > 0 &&
    /[\n\uDC00-\uDFFF]/.test(old.at(-tail) ?? '') &&
    [old, text].some((one) => /[\r\uD800-\uDBFF]/.test(one.at(-1 - tail) ?? ''))
  )
    tail--;
  return { from: offset + head, to: offset + old.length - tail, text: text.slice(head, text.length - tail) };
}

/** Small changes that turn one text into the other, so that a cursor between them stays where it is. */
export function changesBetween(old: string, text: string): TextChange[] {
  const [before, after] = [old.split(/(?<=\n)/), text.split(/(?<=\n)/)];
  if (before.length !== after.length) return [minimalChange(old, text, 0)];
  let offset = 0;
  return before.flatMap((line, index) => {
    offset += line.length;
    return line === after[index] ? [] : [minimalChange(line, after[index] ?? '', offset - line.length)];
  });
}
