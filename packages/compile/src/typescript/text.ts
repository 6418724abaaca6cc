// Formats TypeScript strings, names and lists. Code is built from the inside out, so each piece does its own layout.

/** Leaves room for the indentation that a piece gets later. */
const width = 96;

const escapes: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "\\'" };

/** A string literal, with nothing invisible in it. */
export function quote(text: string): string {
  const escaped = text.replace(/(?! )[\\'\p{C}\p{Z}]/gu, (character) => {
    const digits = character.codePointAt(0)?.toString(16) ?? '';
    return escapes[character] ?? (digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, '0')}`);
  });
  return text.includes("'") && !text.includes('"') ? `"${escaped.replaceAll("\\'", "'")}"` : `'${escaped}'`;
}

const isName = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

/** A key of a type. */
export const typeKey = (name: string): string => (isName(name) ? name : quote(name));

/** A key of an object, where a plain `__proto__` would set the prototype. */
export const objectKey = (name: string): string => (name === '__proto__' ? `[${quote(name)}]` : typeKey(name));

export function property(object: string, name: string, mayBeNull = false): string {
  if (isName(name)) return `${object}${mayBeNull ? '?.' : '.'}${name}`;
  return `${object}${mayBeNull ? '?.' : ''}[${quote(name)}]`;
}

export const indent = (code: string): string => code.replace(/^(?=.)/gm, '  ');

export const fits = (code: string): boolean => code.length <= width && !code.includes('\n');

export const block = (lines: readonly string[]): string =>
  lines.length === 0 ? '{}' : `{\n${indent(lines.join('\n'))}\n}`;

/** On one line if that fits, and else an item a line. */
export function enclose(open: string, items: readonly string[], close: string): string {
  const space = open.endsWith('{') && items.length > 0 ? ' ' : '';
  const flat = `${open}${space}${items.join(', ')}${space}${close}`;
  if (fits(flat) || items.length === 0) return flat;
  return `${open}\n${indent(items.map((item) => `${item},`).join('\n'))}\n${close}`;
}

export function invoke(name: string, ...args: readonly string[]): string {
  const flat = `${name}(${args.join(', ')})`;
  // A last argument that opens a block stays on the line of the call.
  const [head = ''] = flat.split('\n');
  const hugs = /[{[(]$/.test(head) && fits(head) && args.slice(0, -1).every(fits) && /^[{[(z]/.test(args.at(-1) ?? '');
  return hugs ? flat : enclose(`${name}(`, args, ')');
}

/** Paragraphs as a doc comment and its line break; nothing where there are none. */
export function docComment(paragraphs: readonly (string | undefined)[]): string {
  const lines = paragraphs
    .filter((paragraph) => paragraph?.trim())
    .join('\n\n')
    .trim()
    .replaceAll('*/', '*\\/')
    // An @ would start a tag, and some tags change what the compiler does.
    .replace(/(^|[\s/*])@/g, '$1\\@')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/\p{Cc}/gu, ' ').trimEnd());
  if (lines.length === 1) return lines[0] ? `/** ${lines[0]} */\n` : '';
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

export function arrowTo(parameters: string, result: string): string {
  const flat = `${parameters} => ${result}`;
  if (fits(flat) || /^[^\n]*[{([]\n/.test(result)) return flat;
  return `${parameters} =>\n${indent(result.replaceAll('\n  ', '\n'))}`;
}

/** An arrow function with these statements. */
export function arrow(parameters: string, lines: readonly string[]): string {
  const [, result] = (lines.length === 1 && /^return (.*);$/s.exec(lines[0] ?? '')) || [];
  return result === undefined ? `${parameters} => ${block(lines)}` : arrowTo(parameters, result);
}
