import { linkSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { exportSchema } from '@schema-studio/formats';
import { requireSchema } from '@schema-studio/schema';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runPython } from './python.ts';

const folder = mkdtempSync(join(tmpdir(), 'spark-outputs-'));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (name) => join(folder, name);

const files = {
  'job.py': exportSchema('spark-job', requireSchema('version: 1\ncolumns: [{ name: id, type: int32 }]')).text,
  'in/data.csv': 'id\n1\nx\n',
  'in/_SUCCESS': '',
  'next.csv': 'id\n2\ny\n',
  'notes/notes.txt': 'mine',
  'old-report.json': 'old',
};

const writes = (line, ids, rest = {}) => ({ line, ids, read: Object.keys(ids), ...rest });
const refuses = (line, cause, rest = {}) => ({ line, cause, ...rest });
const holdsInput = /(is|holds) the input .* would be overwritten/;

// In order: later runs meet the outputs of earlier ones. ROOT is the folder's absolute path.
const cases = [
  writes('in --valid out/valid --rejected file://ROOT/out/rejected --report out/report.json', {
    'out/valid': [1],
    'out/rejected': ['x'],
  }),
  writes(
    'next.csv --valid file:ROOT/out/valid/ --rejected to-rejected --report old-report.json',
    { 'out/valid': [2], 'out/rejected': ['y'] },
    { add: ['out/valid/_temporary/0/interrupted'] },
  ),
  writes('in/*.csv --valid empty --rejected in-rejected --report in/_report.json', {
    empty: [1],
    'in-rejected': ['x'],
  }),

  refuses('in/data.csv --valid file://ROOT/in', holdsInput),
  refuses('file://ROOT/in/data.csv --rejected in', holdsInput),
  refuses('in --valid .', holdsInput),
  refuses('out/valid --valid out/valid', holdsInput),
  refuses('file:ROOT/out/valid --valid out/valid/', holdsInput),
  refuses('out/valid --valid notes/../out//valid', holdsInput),
  refuses('out/val* --valid file://ROOT/out/valid', holdsInput),
  refuses('out/{valid,other}/*.parquet --valid out/valid', holdsInput),
  refuses('to-rejected --valid out/rejected', holdsInput),
  refuses('out/rejected --valid file://ROOT/to-rejected', holdsInput),
  refuses('links --valid out/valid', holdsInput, { linkToPart: { 'links/a.parquet': 'out/valid' } }),
  refuses('in --table t=file://ROOT/out/valid --valid out/valid', holdsInput),
  refuses('in --valid file://ROOT/in/new/valid', /is inside the input in,/),
  refuses('i? --valid to-in/valid', /is inside the input i\?,/),
  refuses('to-in/* --valid file://ROOT/in/new/valid', /matches the input to-in\/\*,/),
  refuses('in/*.csv --report in/report.csv', /matches the input/),
  refuses('next.csv --table t=in --rejected in/rejected', /is inside the input in,/),

  refuses('in --valid file://ROOT/notes', /other files.*: notes\.txt\./),
  refuses('in --valid out', /other files.*: rejected and 2 more/),
  refuses('in --valid new --rejected theirs', /other files.*: part-.* and 1 more/, { foreign: ['theirs'] }),
  refuses('in --valid empty', /other files.*: part-[^ ]*\. /, { foreign: ['empty'] }),
  refuses('in --valid in-rejected', /other files.*: \.hidden\./, { add: ['in-rejected/.hidden'] }),
  refuses('in --valid file://ROOT/notes/notes.txt', /is a file and not a folder/),
  refuses('in --valid notes/notes.txt/valid', /is a file and not a folder/),

  refuses('in --valid new --rejected file://ROOT/new/', /overlap/),
  refuses('in --valid new/valid --rejected new', /overlap/),
  refuses('in --valid out/rejected --rejected to-rejected', /overlap/),
  refuses('in --valid file://ROOT/out/valid --report out/valid/report.json', /overlap/),
  refuses('in --valid new --report new', /overlap/),

  refuses('in --valid out/valid --report nowhere/report.json', /Cannot write nowhere\/report.json: No such file/),
  refuses('in --report notes', /Cannot write notes: Is a directory/),
  refuses('in --report file://ROOT/report.json', /a path on the driver/),
  refuses('file://ROOT/next.csv --report next.csv', holdsInput),
  refuses('next.csv --report hard-link.json', holdsInput),
  refuses('in --table t=next.csv --report notes/../next.csv', holdsInput),
  refuses('in --report job.py', holdsInput),
  refuses('in --report to-in/data.csv', /is inside the input/),
  refuses('absent.csv --valid out/valid --report new.json', /PATH_NOT_FOUND/),

  writes('in --valid fresh', { fresh: [1] }, { withoutHadoop: true }),
  refuses('in --valid file://ROOT/in/valid', /is inside the input/, { withoutHadoop: true }),
  refuses('next.csv --valid file://ROOT/notes', /already exists/, { withoutHadoop: true, hasRun: true }),
];

let results: unknown[];
beforeAll(() => {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
  for (const name of ['empty', 'links']) mkdirSync(at(name));
  symlinkSync('out/rejected', at('to-rejected'));
  symlinkSync('in', at('to-in'));
  linkSync(at('next.csv'), at('hard-link.json'));
  const argsOf = (line) => line.split(' ').map((word) => word.replace('ROOT', folder));
  results = runPython(new URL('spark-job/run_scripts.py', import.meta.url), {
    folder,
    job: at('job.py'),
    cases: cases.map((one) => ({ ...one, args: argsOf(one.line) })),
  });
});

const numbered = cases.map((one, index) => ({ ...one, index }));

test.for(numbered.filter(({ ids }) => ids))('writes $line', ({ ids, index }) => {
  expect(results[index]).toMatchObject({ status: 1, stderr: '', ids });
});

test.for(numbered.filter(({ cause }) => cause))('refuses $line', ({ cause, hasRun = false, index }) => {
  expect(results[index]).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
    hasRun,
    hasChangedFiles: false,
  });
});

test.for(['out/report.json', 'in/_report.json', 'old-report.json'])('writes the report %s', (name) => {
  expect(JSON.parse(readFileSync(at(name), 'utf8')).rows).toEqual({ read: 2, total: 2, valid: 1, rejected: 1 });
});
