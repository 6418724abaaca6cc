export const baseName = (path: string): string => path.slice(path.search(/[^/\\]*$/));

/** `orders` for `orders.csv.gz` and for `orders.schema.yaml`. */
export const stemOf = (path: string): string =>
  baseName(path).replace(/(?<=.)(\.schema)?\.[a-z\d]+(\.gz)?$/i, '') || 'untitled';

/** A file name for a schema called `name` that is none of `taken`. */
export function freeSchemaFile(name: string, taken: readonly string[]): string {
  const stem = name.replace(/[/\\]/g, '-');
  for (let number = 1; ; number++) {
    const file = `${stem}${number === 1 ? '' : `-${number}`}.schema.yaml`;
    if (!taken.includes(file)) return file;
  }
}
