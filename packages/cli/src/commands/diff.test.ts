import { expect, test } from 'vitest';
import { folderWith } from '../testing/command.ts';

const schema = (max) =>
  `version: 1\ncolumns:\n  - { name: id, type: int64, checks: [{ check: less_than, value: ${max} }] }\n`;

const files = {
  'old.schema.yaml': schema('9007199254740993'),
  'v2/base.schema.yaml': schema('9007199254740992'),
  'v2/new.schema.yaml': 'version: 1\nextends: base.schema.yaml\ntitle: Orders\n',
  'table.sql': 'CREATE TABLE t (id INT NOT NULL) USING parquet',
  'broken.schema.yaml': 'version: 1\ncolums: []\n',
};

test('the JSON report, which every later release must keep', () => {
  const { status, stdout } = folderWith(files).run('diff old.schema.yaml v2/new.schema.yaml --json');
  expect(status).toBe(1);
  expect(stdout).toContain('"value": 9007199254740993');
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    breaking: true,
    changes: [
      { kind: 'changed', column: 'id', key: 'checks', breaking: true, breaks: ['producers'], judged: true },
      { kind: 'added', column: null, key: 'title', breaking: false, breaks: [], new: 'Orders' },
    ],
  });
});

test.each([
  ['old.schema.yaml v2/new.schema.yaml --fail-on consumers', 0, '2 changes: 1 breaks producers.'],
  ['old.schema.yaml table.sql', 1, 'breaking  id narrows from int64 to int32 · breaks producers'],
  ['old.schema.yaml broken.schema.yaml', 2, 'Did you mean "columns"?'],
])('diff %s exits %i', (line, code, words) => {
  const { status, stdout, stderr } = folderWith(files).run(`diff ${line}`);
  expect([status, code === 2 ? stderr : stdout]).toEqual([code, expect.stringContaining(words)]);
});
