// ODCS writes a date's format as Java's DateTimeFormatter does. The first pattern of each directive is the one written.
const pairs: readonly (readonly [java: string, directive: string])[] = [
  ['yyyy', '%Y'],
  ['uuuu', '%Y'],
  ['yy', '%y'],
  ['MM', '%m'],
  ['M', '%-m'],
  ['MMM', '%b'],
  ['MMMM', '%B'],
  ['dd', '%d'],
  ['d', '%-d'],
  ['DDD', '%j'],
  ['HH', '%H'],
  ['H', '%-H'],
  ['hh', '%I'],
  ['h', '%-I'],
  ['mm', '%M'],
  ['ss', '%S'],
  ['SSSSSS', '%f'],
  ['SSS', '%f'],
  ['a', '%p'],
  ['XXX', '%z'],
  ['XX', '%z'],
  ['X', '%z'],
  ['Z', '%z'],
  ['EEE', '%a'],
  ['EEEE', '%A'],
];

const joined = (pieces: readonly (string | undefined)[]): string | undefined =>
  pieces.includes(undefined) ? undefined : pieces.join('');

/** Undefined where a directive has no such pattern. */
export function javaPattern(format: string): string | undefined {
  const expanded = format.replace(/%./g, (all) => ({ '%F': '%Y-%m-%d', '%T': '%H:%M:%S', '%R': '%H:%M' })[all] ?? all);
  return joined(
    (expanded.match(/%-?.|[^%]+/gs) ?? []).map((piece) => {
      if (piece.startsWith('%')) return pairs.find(([, directive]) => directive === piece)?.[0];
      return /[a-z'[\]{}#]/i.test(piece) ? `'${piece.replaceAll("'", "''")}'` : piece;
    }),
  );
}

export function strptimeFormat(pattern: string): string | undefined {
  return joined(
    (pattern.match(/'(?:[^']|'')*'|([a-zA-Z])\1*|./gs) ?? []).map((piece) => {
      if (piece !== 'T' && /^[a-z[\]]/i.test(piece)) return pairs.find(([java]) => java === piece)?.[1];
      return (piece.length > 2 ? piece.slice(1, -1) : piece).replaceAll("''", "'").replaceAll('%', '%%');
    }),
  );
}
