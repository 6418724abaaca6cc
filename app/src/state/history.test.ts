import { expect, test } from 'vitest';
import { type History, record, startHistory, stepBack, stepForward } from './history.ts';

type Change = [text: string, undoKey?: string, time?: number];

const after = (changes: Change[]): History =>
  changes.reduce(
    (history, [text, undoKey, time = 0]) => record(history, text, undoKey ? { undoKey, time } : undefined),
    startHistory(''),
  );

test.each<[string, Change[], string[]]>([
  ['each plain change is a step', [['a'], ['b']], ['', 'a']],
  ['the same text is no step', [['a'], ['a']], ['']],
  [
    'quick keystrokes are one step',
    [
      ['a', 'text', 0],
      ['ab', 'text', 900],
      ['abc', 'text', 1800],
    ],
    [''],
  ],
  [
    'a pause begins a step',
    [
      ['a', 'text', 0],
      ['ab', 'text', 1000],
    ],
    ['', 'a'],
  ],
  [
    'another undo key begins a step',
    [
      ['a', 'min', 0],
      ['ab', 'max', 10],
    ],
    ['', 'a'],
  ],
  [
    'a run that ends where it began is no step',
    [
      ['a', 'text', 0],
      ['', 'text', 10],
    ],
    [],
  ],
])('%s', (_, changes, past) => {
  expect(after(changes).past).toEqual(past);
});

test('undo and redo walk the steps, and stop at either end', () => {
  const start = stepBack(stepBack(stepBack(after([['a'], ['b']]))));
  expect(start).toEqual({ past: [], text: '', future: ['a', 'b'] });
  expect(stepForward(stepForward(stepForward(start)))).toEqual({ past: ['', 'a'], text: 'b', future: [] });
});

test('typing after an undo is a step of its own, and ends the redo', () => {
  const undone = stepBack(after([['a'], ['ab', 'text', 0]]));
  expect(record(undone, 'ac', { undoKey: 'text', time: 1 })).toMatchObject({ past: ['', 'a'], future: [] });
});
