import { expect, test } from 'vitest';
import { readRecord } from './record.ts';
import { resolveWrite } from './resolve-write.ts';

const content = { file: 'a.schema.yaml', name: 'a', needs: [] };
const record = (id, text, more = {}) =>
  readRecord({ format: 1, ...content, id, text, savedAt: 1, writer: 'other', ...more });
const write = { ...content, id: 'mine', writer: 'me', savedAt: 5, base: 'old', text: 'new', isStored: true };

test.each([
  ['over the text that it was made from', {}, [record('mine', 'old')], 'written mine'],
  ['over its own write that was still under way', {}, [record('mine', 'between', { writer: 'me' })], 'written mine'],
  ['not over its own later text', {}, [record('mine', 'later', { writer: 'me', savedAt: 9 })], 'behind'],
  ["beside another tab's text", {}, [record('mine', 'theirs')], 'forked spare'],
  ['and only once', {}, [record('mine', 'theirs'), record('fork', 'new')], 'forked fork'],
  ['beside a record of a newer format', {}, [record('mine', 'old', { format: 2 })], 'forked spare'],
  ['beside a damaged record', {}, [record('mine', 'old', { needs: null })], 'forked spare'],
  ['nowhere, when only the other tab has typed', { text: 'old' }, [record('mine', 'theirs')], 'behind'],
  ['anew, when it was deleted and then edited', {}, [record('twin', 'old')], 'written mine'],
  ['in the record of a file that is opened again', { isStored: false }, [record('twin', 'old')], 'written twin'],
  ['not in an edited one of that name', { isStored: false }, [record('edited', 'theirs')], 'written mine'],
])('a text is stored %s', (_, more, items, expected) => {
  const result = resolveWrite({ ...write, ...more }, items, 'spare');
  expect(`${result.outcome} ${result.record?.id ?? ''}`.trim()).toBe(expected);
});
