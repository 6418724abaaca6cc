import { batchDialect } from '@schema-studio/read';

export const cellNames = (from: number, to: number): string[] =>
  Array.from({ length: to - from }, (_, index) => `c${from + index}`);

export function createTableSql(sqlName: string, width: number, hasKinds: boolean): string {
  const cells = cellNames(0, width).map((name) => `${name} VARCHAR`);
  return `CREATE TABLE ${sqlName} (${[...cells, 'malformed BOOLEAN', ...(hasKinds ? ['kinds VARCHAR'] : [])].join(', ')})`;
}

/** Reads one batch. The buffer holds it whole, so that no row is too long, and no thread guesses where rows start. */
export function insertBatchSql(sqlName: string, path: string, size: number, width: number, hasKinds: boolean): string {
  const names = ['malformed', ...cellNames(0, width), ...(hasKinds ? ['kinds'] : [])];
  const types = names.map((name) => `${name}: '${name === 'malformed' ? 'BOOLEAN' : 'VARCHAR'}'`);
  const { delimiter, quote } = batchDialect;
  return `INSERT INTO ${sqlName} (${names.join(', ')}) SELECT * FROM read_csv('${path.replaceAll("'", "''")}',
    auto_detect = false, header = false, compression = 'none', hive_partitioning = false, parallel = false,
    delim = chr(${delimiter}), quote = chr(${quote}), escape = chr(${quote}), new_line = '\\n',
    allow_quoted_nulls = false, max_line_size = ${size + 64}, buffer_size = ${size + 128},
    columns = {${types.join(', ')}})`;
}
