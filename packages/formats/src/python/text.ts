// Users' text in Python source.

export const pythonKeywords: ReadonlySet<string> = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

/** A string literal. JSON's escapes are all Python's too; characters that do not show are escaped as well. */
export function pythonString(text: string): string {
  return JSON.stringify(text).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16);
    return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`;
  });
}

/** A pattern as people write it in Python: raw, where that is safe. */
export function pythonPattern(pattern: string): string {
  if (!pattern.includes('\\') || /[\p{C}\p{Zl}\p{Zp}]/u.test(pattern)) return pythonString(pattern);
  // A raw string keeps the backslash before a quote, which a pattern then reads as the quote.
  return `r"${pattern.replace(/\\.|"/g, (token) => (token === '"' ? '\\"' : token))}"`;
}

export function pythonDocstring(text: string, indent: string): string {
  const [first, ...rest] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => pythonString(line.trimEnd()).slice(1, -1));
  const lines = rest.map((line) => line && indent + line);
  const body = `${[first, ...lines].join('\n')}${rest.length > 0 ? `\n${indent}` : ''}`;
  // A quote needs its backslash only beside another, which may be the closing ones.
  return `${indent}"""${body.replace(/\\\\|\\(")(?!\\"|$)/g, (all, quote) => quote ?? all)}"""`;
}
