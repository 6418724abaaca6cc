import { Engine } from '@schema-studio/engine';
import { openNativeDatabase } from '@schema-studio/engine/native';
import { exportSchema } from '@schema-studio/formats';
import { printDocument, requireSchema } from '@schema-studio/schema';
import { afterAll } from 'vitest';

const opened = openNativeDatabase().then((database) => new Engine(database));
afterAll(async () => (await opened).close());

const textOf = (document) => (typeof document === 'string' ? document : printDocument({ version: 1, ...document }));

/** Exports a document, given as YAML or as an object without `version`. */
export const exported = (format, document, options = {}) =>
  exportSchema(format, requireSchema(textOf(document)), options);

/**
 * What our engine says of a file: the rows that it rejects, counted from 1, every problem with all its rows, and the
 * valid rows as JSON Lines. `files` has the second files, by name.
 */
export async function ourVerdict(document, content, fileName = 'data.csv', files = {}) {
  const engine = await opened;
  const { schema } = requireSchema(textOf(document));
  const table = await engine.load(new File([content], fileName), schema.read);
  const tables = {};
  for (const [name, text] of Object.entries(files)) tables[name] = await engine.load(new File([text], name), {});
  const validation = await engine.validate({ schema, table, tables });
  const { outcome } = validation;
  const problems = outcome.problems.map((problem) => ({
    ...problem,
    rows: validation.sourceRows({ rows: 'all', problem: problem.id }),
  }));
  const chunks = [];
  await validation.write({ rows: 'valid' }, 'jsonl', (bytes) => void chunks.push(bytes));
  const rejected = validation.sourceRows({ rows: 'rejected' });
  for (const loaded of [table, ...Object.values(tables)]) await engine.unload(loaded);
  return { outcome, problems, rejected, validLines: Buffer.concat(chunks).toString() };
}
