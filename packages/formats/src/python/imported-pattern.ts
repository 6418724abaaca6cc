import { compilePattern, Mistake } from '@schema-studio/schema';

/** A pattern from Python source in RE2's syntax, with what that changes. Without `pattern`, RE2 cannot say it. */
export function importedPattern(source: string): { pattern?: string; loss?: string } {
  const isUnicode = source.match(/\\./gs)?.some((token) => /[dswb]/i.test(token));
  const pattern = source.replace(/\\u([\da-fA-F]{4})|\\U([\da-fA-F]{8})|\\.|\{,(?=\d+\})/gs, (all, short, long) => {
    if (short ?? long) return `\\x{${short ?? long}}`;
    return { '\\Z': '\\z', '{,': '{0,' }[all] ?? all;
  });
  try {
    compilePattern(pattern);
  } catch (error) {
    if (error instanceof Mistake) return { loss: `The pattern ${source} is left out. ${error.message}` };
    throw error;
  }
  return {
    pattern,
    ...(isUnicode && { loss: `In the pattern ${source}, \\d, \\w, \\s and \\b now know only ASCII.` }),
  };
}

/** A pattern that is tied to the start, as one for the whole text, if it is tied to the end as well. */
export function asWholePattern(pattern: string): string | undefined {
  let outside = pattern.replace(/\\z$/, '$').replace(/\\.|\[\^?\]?(?:\\.|[^\]])*\]/gs, '_');
  while (/\([^()]*\)/.test(outside)) outside = outside.replace(/\([^()]*\)/g, '_');
  return outside.endsWith('$') && !outside.includes('|') && !/\(\?\w*m/.test(pattern)
    ? pattern.replace(/^\^|(\\z|\$)$/g, '')
    : undefined;
}
