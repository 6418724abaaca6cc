import { printDocument, requireSchema } from '@schema-studio/schema';
import { afterAll, describe } from 'vitest';
import type { Database } from '../database/database.ts';
import { builds } from '../database/testing/builds.ts';
import { Engine } from '../engine.ts';
import type { RawTable } from '../load/raw-table.ts';

export const column = (name, type, rest = {}) => ({ name, type, ...rest });
export const lines = (...rows) => `${rows.join('\n')}\n`;
export const jsonLines = (...records) => lines(...records.map((record) => JSON.stringify(record)));

const textOf = (document) => (typeof document === 'string' ? document : printDocument({ version: 1, ...document }));

export async function written(validation, filter, format = 'jsonl', options = {}) {
  const chunks = [];
  await validation.write(filter, format, (bytes) => void chunks.push(bytes), options);
  return Buffer.concat(chunks).toString();
}

export const parseLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** Closing it drops its tables, and leaves the database open for the next suite. */
class SuiteEngine extends Engine {
  readonly #tables = new Set<RawTable>();

  override async load(...args: Parameters<Engine['load']>) {
    const table = await super.load(...args);
    this.#tables.add(table);
    return table;
  }

  override async close() {
    for (const table of this.#tables) await this.unload(table);
  }
}

let wasmDatabase: Promise<Database> | undefined;

/** The WASM build takes seconds to start and to compile its code, so all files of a vitest worker share one database. */
async function openEngine({ name, open }): Promise<Engine> {
  if (name !== 'wasm') return new Engine(await open());
  wasmDatabase ??= open() as Promise<Database>;
  return new SuiteEngine(await wasmDatabase);
}

function toolsFor(build) {
  let opened: Promise<Engine> | undefined;
  const engine = () => {
    opened ??= openEngine(build);
    return opened;
  };
  afterAll(async () => (await opened)?.close());

  const nameFor = (content) => (typeof content === 'string' && content.startsWith('{') ? 'data.jsonl' : 'data');
  const load = async (content, read = {}) => (await engine()).load(new File([content], nameFor(content)), read);

  /** `files` are other schemas by path, and `tables` the content of second files by name. */
  async function validate(document, content, { files = {}, tables = {}, params, ...request } = {}) {
    const find = (path) => files[path] && { id: path, text: textOf(files[path]) };
    const { schema } = requireSchema(textOf(document), { find, params });
    const others = {};
    for (const [name, text] of Object.entries(tables)) others[name] = await load(text);
    return (await engine()).validate({ schema, table: await load(content, schema.read), tables: others, ...request });
  }

  /** `problems` has each problem as `column:check`, with its rows, or `true` where it has none. */
  async function check(document, content, options) {
    const validation = await validate(document, content, options);
    const problems = {};
    for (const { id, column, check, unit } of validation.outcome.problems) {
      const key = `${column ?? ''}:${check}`;
      const rows = [
        ...(problems[key] === true ? [] : (problems[key] ?? [])),
        ...validation.sourceRows({ rows: 'all', problem: id }),
      ];
      problems[key] = unit !== 'rows' || rows.sort((a, b) => a - b);
    }
    const text = await written(validation, { rows: 'valid' });
    return {
      validation,
      ...validation.outcome,
      problems,
      messages: validation.outcome.problems.map(({ message }) => message),
      text,
      valid: parseLines(text),
    };
  }

  return { engine, load, validate, check };
}

/** Runs a suite on both builds of DuckDB: the native one has extensions that the browser's lacks. */
export function onBothBuilds(suite) {
  describe.each(builds)('$name', (build) => suite(toolsFor(build)));
}

export const onNativeBuild = (suite) => suite(toolsFor(builds[0]));
