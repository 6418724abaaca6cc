/** DuckDB has no `let`; a lambda over a list of one item does the same. */
export const sqlLet = (name: string, value: string, body: string): string =>
  `list_transform([${value}], lambda ${name}: ${body})[1]`;

/** For a spelling that needs its argument several times. A name is repeated, and anything else is worked out once. */
export function once(value: string, use: (value: string) => string, name = 'once'): string {
  return /^\W?\w+\W?$/.test(value) ? use(value) : sqlLet(name, value, use(name));
}
