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
 * What our engine says of a file: the rows that it rejects, counted from 1, every problem with all its rows, and, if
 * `writes`, the valid rows as JSON Lines.
 */
export async function verdictOf(schema, file, { writes = false } = {}) {
  const engine = await opened;
  const table = await engine.load(file, schema.read);
  const validation = await engine.validate({ schema, table, tables: {} });
  const { outcome } = validation;
  const problems = outcome.problems.map((problem) => ({
    ...problem,
    rows: validation.sourceRows({ rows: 'all', problem: problem.id }),
  }));
  const chunks = [];
  if (writes) await validation.write({ rows: 'valid' }, 'jsonl', (bytes) => void chunks.push(bytes));
  const rejected = validation.sourceRows({ rows: 'rejected' });
  await engine.unload(table);
  return { outcome, problems, rejected, validLines: Buffer.concat(chunks).toString() };
}

export const ourVerdict = (document, content, fileName = 'data.csv') =>
  verdictOf(requireSchema(textOf(document)).schema, new File([content], fileName));

export const jsonLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');

/**
 * The records that the engine fails, counted from 1. Under `strict: true` it holds an undeclared key against the whole
 * file, so there each record is a file of its own.
 */
export async function ourRejected({ document, rows }) {
  const judge = (records) => ourVerdict(document, jsonLines(records), 'data.jsonl');
  if (document.strict !== true) return [...(await judge(rows)).rejected];
  const rejected = [];
  for (const [index, row] of rows.entries()) if (!(await judge([row])).outcome.valid) rejected.push(index + 1);
  return rejected;
}
