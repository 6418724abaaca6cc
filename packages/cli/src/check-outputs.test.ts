import { linkSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkOutputs } from './check-outputs.ts';
import { folderWith } from './testing/command.ts';

function check(inputs, outputs) {
  const { path } = folderWith({ 'data/in.csv': 'id\n1\n', 'data/sub/other.csv': 'id\n1\n' });
  symlinkSync('data/sub', `${path}/link`);
  linkSync(`${path}/data/in.csv`, `${path}/hard.csv`);
  const inFolder = (names) => names.map((name) => `${path}/${name}`);
  return () => checkOutputs(inFolder(inputs), inFolder(outputs));
}

test.for([
  ['data/in.csv', 'data/sub/../in.csv'],
  ['data/sub/other.csv', 'link/other.csv'],
  ['link/../in.csv', 'data/in.csv'],
  ['data/in.csv', 'hard.csv'],
])('the input %s is not replaced by the output %s', ([input, output]) => {
  expect(check([input], [output])).toThrow(`${output} is also an input`);
});

test('two names of one new file are refused', () => {
  expect(check([], ['link/new.csv', 'data/sub/new.csv'])).toThrow('new.csv is given twice');
});

test('other files, new or old, are accepted', () => {
  expect(check(['data/in.csv'], ['link/other.csv', 'link/new.csv', 'data/new.csv', 'in.csv'])).not.toThrow();
});

test.for(['base.yaml', 'source.yaml'])('a report does not replace %s, which the schema names', (name) => {
  const schema = 'version: 1\ncolumns: [{ name: id, type: int32 }]\n';
  const { run, read } = folderWith({
    'in.csv': 'id\n1\n',
    'base.yaml': schema,
    'source.yaml': schema,
    's.yaml': 'version: 1\nextends: base.yaml\nmapping: { source: source.yaml }\n',
  });
  const { status, stderr } = run(`validate in.csv --schema s.yaml --html ${name}`);
  expect([status, stderr, read(name)]).toEqual([2, expect.stringContaining('is also an input'), schema]);
});
