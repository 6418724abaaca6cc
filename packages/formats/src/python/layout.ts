// Breaks long statements much as Black and Ruff do, so that exporters can write each on one line.

export const width = 88;
const step = '    ';

/** The same length, with the inside of each string blanked. */
export const withoutStrings = (code: string): string =>
  code.replace(/"(?:[^"\\]|\\.)*"/gs, (text) => `"${' '.repeat(text.length - 2)}"`);

/** The same length, with the inside of each string and bracket blanked. */
function outline(code: string): string {
  let depth = 0;
  return withoutStrings(code).replace(/./gs, (character) => {
    if (')]}'.includes(character)) depth--;
    const shown = depth > 0 ? '_' : character;
    if ('([{'.includes(character)) depth++;
    return shown;
  });
}

/** From the loosest to the tightest. */
const breaks = [
  /(?<=,) /g,
  / (?=for )/g,
  / (?=if |else )/g,
  / (?=or )/g,
  / (?=and )/g,
  / (?=[<>=!]= |[<>] )/g,
  / (?=\| )/g,
  / (?=& )/g,
  / (?=[-+] )/g,
  / (?=[*/%] )/g,
];
const chain = /(?<=[)\]])\./g;

function splitAt(code: string, pattern: RegExp): string[] {
  const offsets = [...outline(code).matchAll(pattern)].map(({ index }) => index);
  return [0, ...offsets].map((from, index) => code.slice(from, offsets[index]).trimStart());
}

const isChain = (code: string): boolean => splitAt(code, chain).length > 2;

const fits = (code: string, indent: string): boolean => indent.length + code.length <= width;

function inBrackets(code: string, indent: string): string[] {
  if (fits(code, indent)) return [indent + code];
  for (const pattern of breaks) {
    const parts = splitAt(code.replace(/,$/, ''), pattern);
    if (parts.length < 2) continue;
    const isList = pattern === breaks[0];
    const ended = parts.with(-1, `${parts.at(-1)}${isList || code.endsWith(',') ? ',' : ''}`);
    return ended.flatMap((part) => inBrackets(part, indent));
  }
  return isChain(code) ? splitAt(code, chain).flatMap((part) => inBrackets(part, indent)) : opened(code, indent);
}

/** Opens the bracket that holds the most. */
function opened(code: string, indent: string): string[] {
  const [widest] = [...outline(code).matchAll(/(?<=[([{])_+/g)].sort((one, other) => other[0].length - one[0].length);
  if (!widest || widest[0].length < 12) return [indent + code];
  const [from, to] = [widest.index, widest.index + widest[0].length];
  return [indent + code.slice(0, from), ...inBrackets(code.slice(from, to), indent + step), indent + code.slice(to)];
}

export function layOut(line: string): string {
  const code = line.trimStart();
  const indent = line.slice(0, -code.length);
  if (line.length <= width || line.includes('\n') || /^("""|#)/.test(code)) return line;
  const [, head, body = '', tail] = /^(return |if |\w+ = )(.*?)(:?)$/s.exec(code) ?? [];
  const isCompound = head && (isChain(body) || breaks.slice(2).some((pattern) => splitAt(body, pattern).length > 1));
  return opened(isCompound ? `${head}(${body})${tail}` : code, indent).join('\n');
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && step + line);
