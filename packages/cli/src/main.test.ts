import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { commandPath, folderWith } from './testing/command.ts';

const files = {
  'orders.csv': 'id,qty,note\n1,5,=1+1\n2,many,\u001b[2J\n',
  'good.csv': 'id,qty\n1,5\n',
  'schemas/base.schema.yaml': 'version: 1\nparams: { most: 9 }\ncolumns:\n  - { name: id, type: int64 }\n',
  'schemas/orders.schema.yaml':
    'version: 1\nextends: base.schema.yaml\ncolumns:\n  - { name: qty, type: int64, checks: [{ check: expr, expr: $value <= $most }] }\n',
  'keyed.yaml':
    'version: 1\ncolumns: [{ name: id, type: int64 }]\nchecks: [{ check: foreign_key, columns: [id], references: [id], table: known }]\n',
};
const validate = (file, rest = '') => `validate ${file} --schema schemas/orders.schema.yaml ${rest}`.trim();

test("the report has the contract's shape", () => {
  const { status, stdout } = folderWith(files).run(validate('orders.csv', '--json'));
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    valid: false,
    rows: { read: 2, total: 2, valid: 1, rejected: 1 },
    problems: [
      {
        column: 'qty',
        check: 'type',
        level: 'data',
        severity: 'error',
        count: 1,
        message: 'is not a whole number',
        examples: [{ row: 2, line: 3, value: 'many' }],
      },
    ],
    notices: [],
  });
});

test('the text report, parameters and second tables', () => {
  const { run } = folderWith(files);
  expect(run(validate('good.csv'))).toMatchObject({
    status: 0,
    stdout: '✓ good.csv: 1 of 1 rows valid. No problems.\n',
  });
  expect(run(validate('good.csv', '--param most=4')).stdout).toContain(
    'qty must satisfy $value <= $most · 1 row\n           row 1 (line 2): "5"',
  );
  expect(run('validate orders.csv --schema keyed.yaml --table known=good.csv').stdout).toContain(
    'id must be found in id of known · 1 row',
  );
});

test('outputs are written together, and formulas stay text', () => {
  const { run, read } = folderWith(files);
  const { stderr } = run(validate('orders.csv', '--valid v.csv --rejected r.json --html r.html --junit r.xml'));
  expect(read('v.csv')).toBe("id,qty,note\n1,5,'=1+1\n");
  expect(stderr).toMatch(/v\.csv: .*1 /);
  expect(JSON.parse(read('r.json'))).toMatchObject([{ qty: 'many', _errors: [{ check: 'type' }] }]);
  expect(read('r.html')).toContain('1 of 2 rows valid');
  expect(read('r.xml')).toContain('failures="1"');
  run(validate('orders.csv', '--valid v.csv --exact-text'));
  expect(read('v.csv')).toContain(',=1+1');
});

test('a failed write leaves no half file, and replaces no old one', () => {
  const { run, read, names } = folderWith({ ...files, 'v.csv': 'old' });
  const before = names();
  expect(run(validate('orders.csv', '--valid v.csv --rejected nowhere/r.csv'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nowhere/r.csv'),
  });
  expect([read('v.csv'), names()]).toEqual(['old', before]);
});

test('read prints what it can, and says what it cannot', () => {
  const { run } = folderWith({ 'ragged.csv': 'a;b\n01;2\n3\n04;5\n' });
  expect(run('read ragged.csv')).toMatchObject({
    status: 1,
    stdout: '{"a":"01","b":2}\n{"a":"04","b":5}\n',
    stderr: expect.stringContaining('Row 2 (line 3)'),
  });
  expect(run('read ragged.csv --raw --read delimiter=, --read header=true').stdout).toContain('{"a;b":"01;2"}');
});

test.each([
  [validate('gone.csv'), 'Cannot read gone.csv: there is no such file'],
  [validate('schemas'), 'it is a folder'],
  [validate('orders.csv', '--valid orders.csv'), 'also an input'],
  [validate('orders.csv', '--valid a.csv --all ./a.csv'), 'given twice'],
  [validate('orders.csv', '--valid a.txt'), '.parquet'],
  [validate('orders.csv', '--param least=1'), 'no parameter "least"'],
  [validate('orders.csv', '--param most'), 'NAME=VALUE'],
  [validate('orders.csv', '--depth deep'), 'schema, data, all'],
  ['validate orders.csv --schema keyed.yaml', '--table known=FILE'],
  ['validate orders.csv --schema good.csv', 'not a schema document'],
  ['validate orders.csv', '--schema'],
  ['infer orders.csv --read delimeter=;', 'Did you mean "delimiter"?'],
  ['convert keyed.yaml --to typscript', 'Did you mean "typescript"?'],
  ['valdiate orders.csv', 'Did you mean validate?'],
])('%s exits 2 with its cause', (line, cause) => {
  expect(folderWith(files).run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('the server is on loopback, and serves nothing outside its folder', async () => {
  const server = spawn(process.execPath, [commandPath, '--port', '0']);
  onTestFinished(() => void server.kill());
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(String(await once(server.stdout, 'data')));
  const statusOf = async (path) =>
    (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume().statusCode;
  const paths = ['/', '/index.html?x', '/../cli/main.js', '/%2e%2e/cli/main.js', '/assets', '/%'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 404, 404, 404, 404]);
  expect(folderWith({}).run(`--port ${port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another program uses it'),
  });
});
