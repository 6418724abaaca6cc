export const jsonToken = /"(?:[^"\\]|\\.)*"|\{\}|\[\]|[^\s"]/g;

/** Enough for the widest column; a cell may hold megabytes. */
const longestLine = 300;
const longestDetail = 4_000;

const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

/** A value on one line, with what would be invisible made visible: line breaks, tabs, and spaces at either end. */
export function oneLine(text: string): string {
  return cut(text, longestLine)
    .replace(/^ +| +$/g, (spaces) => '␣'.repeat(spaces.length))
    .replace(/\r\n|[\r\n]/g, '↵')
    .replaceAll('\t', '⇥');
}

/** A nested value on one line: `{sku: "A-1", count: 2}`. */
export function compactJson(json: string): string {
  return cut(json, longestLine).replace(
    /"((?:[^"\\]|\\.)*)"(\s*:\s*)?|,\s*/g,
    (token, text?: string, colon?: string) => {
      if (text === undefined) return ', ';
      return colon ? `${/^\w+$/.test(text) ? text : `"${text}"`}: ` : token;
    },
  );
}

/** JSON over several lines. It is not parsed, since that would round its numbers. */
export function indentJson(json: string): string {
  let depth = 0;
  const newLine = (change: number): string => {
    depth = Math.max(depth + change, 0);
    return `\n${'  '.repeat(depth)}`;
  };
  const tokens = cut(json, longestDetail).match(jsonToken) ?? [];
  return tokens
    .map((token) => {
      if (token === '{' || token === '[') return token + newLine(1);
      if (token === '}' || token === ']') return newLine(-1) + token;
      return token === ',' ? token + newLine(0) : token === ':' ? ': ' : token;
    })
    .join('');
}

export const wholeText = (text: string): string => cut(text, longestDetail);

/** A cell's text as a menu or a chip names it. */
export const shortText = (text: string | null | undefined): string => (text ? `“${oneLine(cut(text, 40))}”` : 'empty');
