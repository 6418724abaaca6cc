import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseYaml, valueOfYaml } from '../document/yaml.ts';
import { applyEdits, type Edit } from './edit.ts';

const read = (text) => valueOfYaml(parseYaml(text));
const range = { check: 'in_range', min: 1 };

describe('applyEdits', () => {
  // biome-ignore format: a table
  it.each<[string, string, Edit, string]>([
    ['keeps spacing and a comment', 'a:   1   # one\nb: 2\n', { set: ['a'], value: 5 }, 'a:   5   # one\nb: 2\n'],
    ['keeps quotes', "a: 'x'\nb: \"y\"", { set: ['a'], value: "it's" }, "a: 'it''s'\nb: \"y\""],
    ['drops quotes that only the old text needed', 'a: "x "\n', { set: ['a'], value: 'x y' }, 'a: x y\n'],
    ['quotes what would not be text', 'a: x\n', { set: ['a'], value: 'no' }, 'a: "no"\n'],
    ['keeps digits', 'a: 1\nb: 1.50\n', { set: ['a'], value: { $numeral: '9007199254740993' } }, 'a: 9007199254740993\nb: 1.50\n'],
    ['fills an empty key', 'checks: # none\nb: 1\n', { insert: ['checks'], value: range }, 'checks: # none\n  - { check: in_range, min: 1 }\nb: 1\n'],
    ['replaces a block of text', 'a: |\n  x\n  y\n\nb: 1\n', { set: ['a'], value: 'z' }, 'a: z\n\nb: 1\n'],
    ['writes lines as a block', 'a: x # c\nb: 1\n', { set: ['a'], value: 'y\nz' }, 'a: |- # c\n  y\n  z\nb: 1\n'],
    ['puts a setting before the checks', '- name: a\n  checks: []\n', { set: [0, 'unique'], value: true }, '- name: a\n  unique: true\n  checks: []\n'],
    ['makes the keys on the way', 'name: a\n', { set: ['parse', 'nulls'], value: ['NA'] }, 'name: a\nparse: { nulls: [NA] }\n'],
    ['follows lists that are not indented', 'columns:\n- name: a\n', { insert: ['columns', 0, 'checks'], value: range }, 'columns:\n- name: a\n  checks:\n  - { check: in_range, min: 1 }\n'],
    ['keeps CRLF', 'a:\r\n  - x: 1\r\n', { insert: ['a'], value: { x: 2, z: 3 } }, 'a:\r\n  - x: 1\r\n  - x: 2\r\n    z: 3\r\n'],
    ['follows blank lines between items', '- a\n\n- b\n', { insert: [], value: 'c' }, '- a\n\n- b\n\n- c\n'],
    ['inserts above a comment', 'a:\n  # one\n  - 1\n', { insert: ['a'], value: 0, index: 0 }, 'a:\n  - 0\n  # one\n  - 1\n'],
    ['adds to a flow map', 'a: {check: in_range,max: 2}\n', { set: ['a', 'min'], value: 1 }, 'a: {check: in_range,min: 1,max: 2}\n'],
    ['quotes a comma in a flow list', 'a: [x]\n', { insert: ['a'], value: 'y, z' }, 'a: [x, "y, z"]\n'],
    ['keeps the comments of values that stay', 'a:\n  - x # ex\n  - w\n  - z # zed\n', { set: ['a'], value: ['x', 'z', 'v'] }, 'a:\n  - x # ex\n  - z # zed\n  - v\n'],
    ['removes the first key of an item', '- a: 1\n  b: 2\n', { remove: [0, 'a'] }, '- b: 2\n'],
    ['removes an emptied section', 'a: 1 # one\nchecks:\n  - x\nb: 2\n', { remove: ['checks', 0] }, 'a: 1 # one\nb: 2\n'],
    ['leaves other lists empty', 'columns:\n  - x\n', { remove: ['columns', 0] }, 'columns: []\n'],
    ['removes from a flow map', 'a: { x: 1, z: 2 } # c\n', { remove: ['a', 'z'] }, 'a: { x: 1 } # c\n'],
    ['moves comments with their item', 'a:\n  # one\n  - 1\n\n  - 2 # two\n', { move: ['a'], from: 0, to: 1 }, 'a:\n  - 2 # two\n\n  # one\n  - 1\n'],
    ['renames a key in place', 'a: 1 # c\nb: 2\n', { set: [], value: { z: 1, b: 2 } }, 'z: 1 # c\nb: 2\n'],
    ['keeps JSON', '{\n  "a": 1\n}\n', { insert: ['checks'], value: range }, '{\n  "a": 1,\n  "checks": [\n    {\n      "check": "in_range",\n      "min": 1\n    }\n  ]\n}\n'],
    ['removes the last key of JSON', '{\n  "a": 1,\n  "b": 2\n}', { remove: ['b'] }, '{\n  "a": 1\n}'],
    ['copies before it edits through an alias', 'a: &x [1]\nb: *x\nc: *x\n', { insert: ['b'], value: 2 }, 'a: &x [1]\nb: [1, 2]\nc: *x\n'],
    ['copies before it edits an anchor', 'a: &x [1]\nb: *x # c\n', { insert: ['a'], value: 2 }, 'a: &x [1, 2]\nb: [1] # c\n'],
    ['copies before it removes an anchor', 'a: &x 1\nb: *x\n', { remove: ['a'] }, 'b: 1\n'],
    ['overrides a merged key', 'a: &x { k: 1 }\nb:\n  <<: *x\n', { set: ['b', 'k'], value: 2 }, 'a: &x { k: 1 }\nb:\n  <<: *x\n  k: 2\n'],
    ['removes a merged key', 'a: &x { k: 1, m: 2 }\nb:\n  <<: *x\n', { remove: ['b', 'k'] }, 'a: &x { k: 1, m: 2 }\nb:\n  m: 2\n'],
    ['prints anew where no splice fits', '? a\n: 1\n? b\n: 2 # c\n', { remove: ['a'] }, 'b: 2 # c\n'],
    ['starts an empty document', '', { set: ['version'], value: 1 }, 'version: 1\n'],
    ['leaves alone what is so already', 'a:  [ 1,2 ]', { set: ['a'], value: [1, 2] }, 'a:  [ 1,2 ]'],
  ])('%s', (_, text, edit, expected) => expect(applyEdits(text, [edit])).toBe(expected));

  it('refuses broken text', () => expect(() => applyEdits('a: [', [])).toThrow('has errors'));

  const layouts = [
    '# head\nguard:    [ 1,2 ]  # kept\nlist:\n    # first\n    -   name: a   # a\n        tags: [x, "y"]\n\n    -   name: b\n        text: |\n            two\n            lines\n        tags:\n            - 1\n            - 2\nmap: {k: 1, m: {n: null}}\n# tail\n',
    'guard:    [ 1,2 ]  # kept\r\nlist:\r\n- &one {name: a, tags: &tags [x, z]}\r\n- <<: *one\r\n  name: b\r\n- *one\r\nmap:\r\n  k: *tags\r\n  m:',
    '{\n\t"guard":    [ 1,2 ],\n\t"list": [\n\t\t{"name": "a", "tags": ["x"]},\n\t\t{\n\t\t\t"name": "b"\n\t\t}\n\t],\n\t"map": {}\n}\n',
  ];
  const awkward = fc.constantFrom(
    '',
    'no',
    '1.0',
    'a: b',
    '# c',
    'x, y',
    'l1\nl2',
    ' pad ',
    '*x',
    '- a',
    "'",
    '"',
    'é\n',
  );
  const leaf = fc.oneof(awkward, fc.integer(), fc.boolean(), fc.constant(null));
  const key = fc.constantFrom('name', 'k', 'type', 'a b', 'x: y');
  const values = fc.oneof(leaf, fc.array(leaf, { maxLength: 3 }), fc.dictionary(key, leaf, { noNullPrototype: true }));
  const moves = fc.record({ place: fc.nat(), kind: fc.nat(2), slot: fc.nat(), key, value: values });
  const holders = (value, path) =>
    typeof value === 'object' && value !== null
      ? [
          { path, holder: value },
          ...Object.entries(value).flatMap(([step, inner]) =>
            holders(inner, [...path, Array.isArray(value) ? Number(step) : step]),
          ),
        ]
      : [];

  it.each(layouts)('means what was asked, and leaves the rest of the text alone (%#)', (layout) => {
    const property = fc.property(fc.array(moves, { minLength: 1, maxLength: 4 }), (steps) => {
      const model = JSON.parse(JSON.stringify(read(layout)));
      let text = layout;
      for (const { place, kind, slot, key, value } of steps) {
        const places = [...holders(model.list, ['list']), ...holders(model.map, ['map'])];
        const { path, holder } = places[place % places.length];
        const keys = Object.keys(holder);
        const index = slot % Math.max(1, keys.length);
        let edit: Edit;
        if (kind === 0 && keys.length > 0) {
          edit = { remove: [...path, Array.isArray(holder) ? index : keys[index]] };
          if (Array.isArray(holder)) holder.splice(index, 1);
          else delete holder[keys[index]];
        } else if (!Array.isArray(holder)) {
          const name = kind === 1 ? key : (keys[index] ?? key);
          edit = { set: [...path, name], value };
          holder[name] = structuredClone(value);
        } else if (kind === 1 || keys.length < 2) {
          edit = { insert: path, value, index };
          holder.splice(index, 0, structuredClone(value));
        } else {
          edit = { move: path, from: index, to: 0 };
          holder.unshift(...holder.splice(index, 1));
        }
        text = applyEdits(text, [edit]);
        expect(read(text)).toEqual(model);
      }
      expect(text.startsWith(layout.slice(0, layout.indexOf('list')))).toBe(true);
      if (layout.includes('# tail')) expect(text.endsWith('\n# tail\n')).toBe(true);
      if (layout.includes('\r')) expect(text).not.toMatch(/[^\r]\n/);
      if (layout.startsWith('{')) expect(JSON.parse(text)).toEqual(model);
    });
    fc.assert(property, { seed: 7, numRuns: 250 });
  });
});
