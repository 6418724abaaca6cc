import { beforeEach, expect, test, vi } from 'vitest';
import { edit, redo, setText, typeText, undo } from './edits.ts';
import { closeSchema, flushTypedText, openSchema, switchSchema } from './schemas.ts';
import { isEditable, useStudio } from './store.ts';

const base = 'version: 1\n# the key\ncolumns:\n  - name: id\n    type: int64\n';
const now = useStudio.getState;
const columns = () => now().validSchema?.schema.columns.map(({ name }) => name);

beforeEach(() => useStudio.setState(useStudio.getInitialState()));

test('forms and typing share one undo stack', () => {
  openSchema('a.schema.yaml', base);
  edit([{ set: ['columns', 0, 'unique'], value: true }]);
  const edited = now().text;
  expect(edited).toBe(`${base}    unique: true\n`);
  setText(`${edited}strict: true\n`);
  undo();
  expect(now().text).toBe(edited);
  undo();
  expect(now().text).toBe(base);
  redo();
  expect(now().validSchema?.schema.columns[0]?.unique).toBe(true);
});

test('the last valid schema still applies while the text is broken, even across a switch', () => {
  openSchema('a.schema.yaml', base);
  setText(`${base}  - [`);
  expect(edit([{ set: ['strict'], value: true }])).toBe(false);
  openSchema('b.schema.yaml', 'version: 1\n');
  switchSchema('a.schema.yaml');
  expect([columns(), isEditable(now()), now().text]).toEqual([['id'], false, `${base}  - [`]);
});

test('a long text is kept at each keystroke, and loaded at a pause or when the editor is left', () => {
  vi.useFakeTimers();
  const long = `# ${'x'.repeat(20_000)}\n${base}`;
  openSchema('a.schema.yaml', long);
  typeText(`${long}  - { name: b, type: date }\n`);
  expect([now().schemas[0].history.text.endsWith('date }\n'), columns()]).toEqual([true, ['id']]);
  vi.runAllTimers();
  expect(columns()).toEqual(['id', 'b']);
  typeText(`${long}  - { name: c, type: date }\n`);
  flushTypedText();
  expect(columns()).toEqual(['id', 'c']);
  typeText(base);
  expect(columns()).toEqual(['id']);
  vi.useRealTimers();
});

test('a base is missing until a schema of its name is open', () => {
  openSchema('child.schema.yaml', 'version: 1\nextends: ../shared/base.schema.yaml\n');
  expect(now().loaded?.missing).toEqual(['../shared/base.schema.yaml']);
  openSchema('base.schema.yaml', base, { use: false });
  expect([now().file, now().loaded?.missing, columns()]).toEqual(['child.schema.yaml', [], ['id']]);
});

test('a schema that is opened over another of its name, or closed, can be had back', () => {
  openSchema('a.schema.yaml', base);
  openSchema('a.schema.yaml', 'version: 1\n');
  const reopen = closeSchema('a.schema.yaml');
  expect(now().file).toBeUndefined();
  reopen();
  undo();
  expect(now().text).toBe(base);
});
