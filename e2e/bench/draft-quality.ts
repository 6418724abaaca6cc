// Measures drafts on the real tables of a corpus. An argument, `dirty` or `next`, runs only that part.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from '@schema-studio/engine';
import { openNativeDatabase } from '@schema-studio/engine/native';
import { benchDirtyFile } from './draft-dirty-file.ts';
import { benchNextFile } from './draft-next-file.ts';
import { readTable, type Table } from './draft-tables.ts';

const folder = process.env.CORPUS_DIR;
if (!folder) throw new Error('Set CORPUS_DIR to the folder of the corpus.');
const [part] = process.argv.slice(2);
if (part !== undefined && part !== 'dirty' && part !== 'next') throw new Error('The parts are "dirty" and "next".');

const engine = new Engine(await openNativeDatabase());
const tables = new Map<string, Table>();
for (const name of readdirSync(join(folder, 'real')).sort())
  tables.set(name, await readTable(engine, join(folder, 'real', name)));

if (part !== 'next' && !(await benchDirtyFile(engine, tables))) process.exitCode = 1;
if (part !== 'dirty') await benchNextFile(engine, tables);
await engine.close();
