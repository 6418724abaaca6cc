import { type LayeredDefinitions, mark } from '../sql/definitions.ts';

/** DuckDB has no `let`; a lambda over a list of one item does the same. */
export const sqlLet = (name: string, value: string, body: string): string =>
  `list_transform([${value}], lambda ${name}: ${body})[1]`;

/** For SQL that uses its argument several times. A name is repeated, and anything else is evaluated once. */
export function bindOnce(value: string, use: (value: string) => string, name = 'once'): string {
  return /^\W?\w+\W?$/.test(value) ? use(value) : sqlLet(name, value, use(name));
}

/**
 * DuckDB hashes a lambda's body twice, so planning takes twice as long for each lambda inside another. These values
 * are therefore passed in one struct, through a chain of lambdas rather than nested ones.
 */
export function sqlLetAll(layers: LayeredDefinitions['layers'], body: string): string {
  const names = new Set(layers.flat().map(({ name }) => name));
  const record = `${[...names].at(-1)}_all`;
  const read = (sql: string): string =>
    sql.replace(new RegExp(`${mark}\\w+${mark}?`, 'g'), (name) =>
      names.has(name) ? `struct_extract(${record}, '${name.slice(1)}')` : name,
    );
  const [first, ...later] = layers.map((layer) =>
    layer.map(({ name, sql }) => `${name.slice(1)} := ${read(sql)}`).join(', '),
  );
  const filled = later.reduce(
    (list, fields) => `list_transform(${list}, lambda ${record}: struct_insert(${record}, ${fields}))`,
    `[struct_pack(${first})]`,
  );
  return `list_transform(${filled}, lambda ${record}: ${read(body)})[1]`;
}
