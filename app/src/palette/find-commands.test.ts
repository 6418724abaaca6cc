import { expect, test } from 'vitest';
import { findCommands } from './find-commands.ts';

const group = (title, ...labels) => ({ title, commands: labels.map((label) => ({ label })) });
const groups = [
  group('Actions', 'Show valid rows', 'Undo'),
  group('Columns', 'order_id', 'id', 'Größe', 'prénom'),
  group('Export', 'Zod', 'JSON Schema'),
];

test.each([
  ['', ['Show valid rows', 'Undo', 'order_id', 'id', 'Größe', 'prénom', 'Zod', 'JSON Schema']],
  ['id', ['id', 'order_id', 'Show valid rows']],
  ['order id', ['order_id']],
  ['PRENOM', ['prénom']],
  ['zod export', ['Zod']],
  ['(', []],
])('"%s" finds %j', (query, labels) => {
  expect(findCommands(groups, query).flatMap(({ commands }) => commands.map(({ label }) => label))).toEqual(labels);
});
