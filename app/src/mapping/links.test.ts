import { requireSchema } from '@schema-studio/schema';
import { expect, it } from 'vitest';
import { linksOf, pathsIn, usesOf } from './links.ts';
import { namesFor } from './new-columns.ts';
import { namesOf, sourcesOf } from './source-lines.ts';
import { targetLines } from './target-lines.ts';

const node = (path, ...children) => ({
  name: /[^.[]*$|\[\d\]$/.exec(path)[0],
  path,
  type: 'any',
  samples: [],
  children,
});
const sources = sourcesOf([
  node('id'),
  node('type'),
  node('No. of items'),
  node('geo', node('geo.type'), node('geo.at', node('geo.at[0]'), node('geo.at[1]'))),
  node('user', node('user.e mail'), node('user.type')),
]);

it.each([
  ['a + b.c[0] * $rate', ['a', 'b.c[0]']],
  [`CASE WHEN "x.y" > 1 THEN upper(z) ELSE 'w' END`, ['"x.y"', 'z']],
  ['Unit Price', ['Unit Price']],
])('%s names %j', (expression, paths) => expect(pathsIn(expression)).toEqual(paths));

it('links fields, fallbacks, expressions and matches, and tells what is left over', () => {
  const { schema } = requireSchema(`
version: 1
columns:
  - { name: id, type: any }
  - { name: x, type: any }
  - { name: gone, type: any }
  - { name: lost, type: any }
  - { name: who, type: struct, fields: [{ name: a, type: any }, { name: b, type: any }] }
mapping:
  steps: [{ step: filter, expr: "type <> 'test'" }]
  fields:
    - { to: x, from: ["GEO.at[0]", absent] }
    - { to: lost, from: geo.tipe }
    - { to: who.a, expr: 'concat("No. of items", user.deeper.still)' }
`);
  const lost = { column: 'lost', check: 'required', origin: { path: ['mapping', 'fields', 1] } };
  const outcome = { columns: [{ name: 'id', source: 'id' }], problems: [lost] };
  const targets = targetLines(schema, outcome, schema);
  expect(targets.map(({ name, fillStatus }) => `${name} ${fillStatus}`).join(', ')).toBe(
    'id name, x field, gone none, lost broken, who parts, who.a field, who.b none',
  );
  const links = linksOf(targets, sources);
  expect(links.map(({ source, target, kind }) => [source, target, kind])).toEqual([
    ['id', 'id', 'name'],
    ['geo.at[0]', 'x', 'field'],
    ['No. of items', 'who.a', 'field'],
    ['user', 'who.a', 'field'],
  ]);
  expect(Object.fromEntries(usesOf(sources, links, schema.mapping, outcome))).toMatchObject({
    ...{ id: 'linked', type: 'read', geo: 'partly', 'geo.type': 'unused', 'geo.at[1]': 'unused' },
    'user.type': 'within',
  });
});

it('prints paths for expressions', () =>
  expect(namesOf(sources).map(({ expression }) => expression)).toEqual(
    expect.arrayContaining(['"No. of items"', 'geo.at[1]', 'user."e mail"']),
  ));

it.each([
  [['geo.type', 'geo.at[1]'], [], ['type', 'at_1']],
  [['geo.type', 'user.type', 'type'], [], ['geo_type', 'user_type', 'type']],
  [
    ['geo.type', 'id', 'No. of items'],
    ['Type', 'id'],
    ['geo_type', 'id_2', 'No. of items'],
  ],
])('columns for %j beside %j are called %j', (paths, taken, names) =>
  expect(namesFor(paths.map(sources.find), taken)).toEqual(names),
);
