import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBack, readBackInChunks } from '../testing/read-back.ts';

/** A table on one line: rows end with `/`, cells with `|`, and null is `∅`. */
const shown = ({ names, rows }) => [names, ...rows].map((row) => row.map((cell) => cell ?? '∅').join('|')).join(' / ');

describe('a table as saved', () => {
  test.each([
    ['tabs', 'id\tname\n1\tAnn\n2\tBob'],
    ['pipes', 'id|name\r1|Ann\r2|Bob\r'],
    ['double pipes', 'id||name\n1||Ann\n2||Bob'],
    ['tildes', 'id~name\n1~Ann\n2~Bob'],
    ['a space after each comma', 'id, name\n1, "Ann"\n2, Bob'],
    ['a space before unquoted cells only', 'id, name\n1,"Ann"\n2, Bob'],
    ['single quotes', "'id','name'\n1,'Ann'\n2,'Bob'"],
    ['a hint', '\ufeffsep=;\r\nid;name\r\n1;Ann\n2;Bob\r\n\x1a'],
    ['a title', 'Staff\nid,name\n1,Ann\n2,Bob'],
    ['a title with a comma', 'Staff, 2024\nid;name\n1;Ann\n2;Bob'],
    ['a padded title', 'Staff;\n;\nid;name\n1;Ann\n2;Bob\n;\n'],
    ['export details', 'Exported:,2024-01-01\nBy:,Cy\n\nid,name\n1,Ann\n2,Bob'],
    ['comments', '# one, two\n#\nid,name\n1,Ann\n# three\n2,Bob'],
    ['padded names', ' id , name\t\n1,Ann\n2,Bob'],
    ['trailing delimiters', 'id,name,,\n1,Ann,,\n2,Bob'],
    ['trailing delimiters below the header', 'id,name\n1,Ann,\n2,Bob,'],
    ['units', 'id,name\n(count),\n1,Ann\n2,Bob'],
    ['a Markdown fence', '```csv\nid,name\n1,Ann\n2,Bob\n```\n'],
  ])('with %s', async (_, text) => {
    const table = await readBack(text);
    expect([shown(table), table.malformed]).toEqual(['id|name / 1|Ann / 2|Bob', []]);
  });
});

describe('the header', () => {
  test.each([
    ['name,city\nAnn,Rome', 'name|city / Ann|Rome'],
    ['a,b', 'a|b'],
    ['name\nAnn', 'name / Ann'],
    ['name,\nAnn,x\nBob,y', 'name|column_2 / Ann|x / Bob|y'],
    ['name,city\n\nAnn,Rome\nBob,Oslo', 'name|city / Ann|Rome / Bob|Oslo'],
    ['name,city\nAnn\n\nBob,Oslo\nCy,Bonn', 'name|city / Ann|∅ / Bob|Oslo / Cy|Bonn'],
    [',a,b\nx,y,z\np,q,r', 'column_1|a|b / x|y|z / p|q|r'],
    [',a\n\nx,y\np,q', 'column_1|a / x|y / p|q'],
    [',0\n0,5\n1,6', 'column_1|0 / 0|5 / 1|6'],
    ['a,b\n1,2,3\n4,5,6', 'a|b / 1|2 / 4|5'],
    ['id\n1,x\n3,y', 'id / 1 / 3'],
    ['#,name\n1,Ann', '#|name / 1|Ann'],
    ['#tag,name\nx,Ann\ny,Bob', '#tag|name / x|Ann / y|Bob'],
    ['# of items,price\n1,2', '# of items|price / 1|2'],
    ['color,n\n#fff,1\n#000,2', 'color|n / #fff|1 / #000|2'],
    ['land,2019,2020\nFR,1.5,2.5', 'land|2019|2020 / FR|1.5|2.5'],
    ['land,2024-01,2024-02\nFR,1,2', 'land|2024-01|2024-02 / FR|1|2'],
    ['a,b\nfoo,bar\n1,2\n3,4', 'a|b / foo|bar / 1|2 / 3|4'],
    ['a,b\nabc,bad\n1,2\n3,4', 'a|b / abc|bad / 1|2 / 3|4'],
    ['n\nm\n1\n2', 'n / m / 1 / 2'],
    ['n\nmm\n1\n2', 'n / mm / 1 / 2'],
    ['id,n\n,(none)\n1,2\n3,4', 'id|n / ∅|(none) / 1|2 / 3|4'],
    ['a,b\nNA,NA\n1,2', 'a|b / NA|NA / 1|2'],
    ['a,a,b\nx,y,z\np,q,1\nr,s,2', 'a|a_2|b / x|y|z / p|q|1 / r|s|2'],
    ['a,a,a_2\n1,2,3', 'a|a_3|a_2 / 1|2|3'],
    ['1,Ann\n2,Bob', 'column_1|column_2 / 1|Ann / 2|Bob'],
    ['town,Sales,\n,2023,2024\nRome,1,2', 'town|Sales 2023|Sales 2024 / Rome|1|2'],
    ['Who,,Sums,\nid,name,net,tax\n1,Ann,2,3', 'id|name|net|tax / 1|Ann|2|3'],
    ['Staff list\n\nname,city\nAnn,Rome', 'name|city / Ann|Rome'],
    ['[id],[name]\n1,Ann', '[id]|[name] / 1|Ann'],
    ['PARENT,PAR1\n1,2', 'PARENT|PAR1 / 1|2'],
  ])('of %j', async (text, expected) => expect(shown(await readBack(text))).toBe(expected));

  test('gives titles from its second line', async () => {
    expect((await readBack('w,h\n(kg),(cm)\n70,180')).columns).toEqual([
      { name: 'w', title: '(kg)' },
      { name: 'h', title: '(cm)' },
    ]);
  });
});

describe('cells', () => {
  test.each([
    ['name\nLee, Ann\nRay, Bob', 'name / Lee, Ann / Ray, Bob'],
    ['Full Name\nLee, Ann\nRay, Bob', 'Full Name / Lee, Ann / Ray, Bob'],
    ['price\n1,5\n2,25', 'price / 1,5 / 2,25'],
    ['tags\na|b\nc|d', 'tags / a|b / c|d'],
    ['Tags\na;b\nc;d', 'Tags / a;b / c;d'],
    ['created at\n2024-01-01 10:00', 'created at / 2024-01-01 10:00'],
    ['a;b\n1,5;2,5', 'a|b / 1,5|2,5'],
    ['net, EUR;n\n1,5;2\n2,5;3', 'net, EUR|n / 1,5|2 / 2,5|3'],
    ['id,tags\n1,a;b;c\n2,d;e;f', 'id|tags / 1|a;b;c / 2|d;e;f'],
    ['a,b\n x , y \n"",z', 'a|b /  x | y  / ∅|z'],
    ['a,b\n5" nail,"Hi" she said', 'a|b / 5" nail|"Hi" she said'],
    ["a,b\n'x',it's\n'tis,y", "a|b / 'x'|it's / 'tis|y"],
    ['a,b\n"say \\"hi\\", ok","c:\\\\"', 'a|b / say "hi", ok|c:\\'],
    ['a,b\n"c:\\",x', 'a|b / c:\\|x'],
  ])('of %j', async (text, expected) => expect(shown(await readBack(text))).toBe(expected));
});

test('ragged rows and unclosed quotes keep their place and text', async () => {
  const table = await readBack('a,b\n1,2,3\n4\n5,"open\n6,7\n8,"x"\n9,"end');
  expect(shown(table)).toBe('a|b / 1|2 / 4|∅ / 5|"open / 6|7 / 8|x / 9|"end');
  expect(table.malformed).toEqual([
    { row: 1, line: 2, text: '1,2,3', reason: 'has 3 cells, and the header has 2' },
    { row: 2, line: 3, text: '4', reason: 'has 1 cell, and the header has 2' },
    { row: 3, line: 4, text: '5,"open', reason: 'opens a quote that is never closed' },
    { row: 6, line: 7, text: '9,"end', reason: 'opens a quote that is never closed' },
  ]);
});

// A last row without a line break takes the scanner's slow path.
describe.each(['\n', ''])('with the last row ending in %j', (ending) => {
  const mergedRows = ({ reading }) => reading.notices.filter(({ code }) => code === 'merged_rows');

  test.each([
    ['id,email,qty\n1,"a,2\n2,b,x\n3,c",4', 'In 1 row, on line 2,'],
    ['id,email,qty\r\n0,z,1\r\n1,"a,2\r\n\r\n3,c",4', 'In 1 row, on line 3,'],
    ['id\tnote\n1\t"a\n2\tb"\n3\t"c\n4\td"', 'In 2 rows, first on line 2,'],
    ['name,size,qty\n"Lee, Ann","5,2\nBob,6","1,5"', 'In 1 row, on line 2,'],
    ['id,size,\n0,z,\n1,"a,\n2,b",', 'In 1 row, on line 3,'],
    ['id,"email,qty\nx,a",y\n2,b,3', 'In 1 row, on line 1,'],
  ])('rows merged by stray quotes get a notice: %j', async (text, start) => {
    expect(mergedRows(await readBack(text + ending))).toMatchObject([{ message: expect.stringContaining(start) }]);
  });

  test('merged rows are read as written, and the choice separates them', async () => {
    const text = `id,email,qty\n1,"a,2\n2,b,x\n3,c",4${ending}`;
    const table = await readBack(text);
    expect(table.rows).toEqual([['1', 'a,2\n2,b,x\n3,c', '4']]);
    const separated = await readBack(text, mergedRows(table)[0].choices[0].read);
    expect(shown(separated)).toBe('id|email|qty / 1|"a|2 / 2|b|x / 3|c"|4');
  });

  test.each([
    'id,note,qty\n1,"two\nlines",2',
    'id,address\n1,"12 Main St\nSpringfield, IL"',
    'id,note,qty\n1,"Dear Ann,\nthanks, Bob",2',
    'id,note,qty\n1,"a,b\nc,d,e,f\ng,h",2',
    'note\n"two\nlines"',
  ])('multi-line text gets no such notice: %j', async (text) => {
    const table = await readBack(text + ending);
    expect([table.rows.length, mergedRows(table)]).toEqual([1, []]);
  });

  test.each(['\u00a0', '\u3000', '\t\u00a0'])('a row of %j is kept, and one of spaces is skipped', async (space) => {
    const table = await readBack(`a,b\n1,2\n , \n${space},${space}${ending}`);
    expect([shown(table), table.notices]).toEqual([`a|b / 1|2 / ${space}|${space}`, 'Skipped 1 blank row.']);
  });
});

test('a column without a name whose first value comes late is not lost', async () => {
  const table = await readBack(`a,b,\n${'1,2,\n'.repeat(5000)}3,4,late\n`);
  expect(table.malformed).toMatchObject([{ text: '3,4,late' }]);
});

test.each([
  [{ header: false }, 'column_1|column_2 / a|b / c|d / e|f'],
  [{ header: 2 }, 'a|b / e|f'],
  [{ skip_rows: 1 }, 'c|d / e|f'],
  [{ delimiter: ';' }, 'a,b / c,d / e,f'],
])('%j overrides what is detected', async (options, expected) => {
  expect(shown(await readBack('a,b\nc,d\ne,f', options))).toBe(expected);
});

test.each(['Staff\n\nid;n\n(x);(kg)\n1;2', 'sep=;\na;b\n1;2', '1, 2\n3, 4', 'a,b\n"\\"",1', 'price\n1,5\n2,5'])(
  'the reported settings read %j alike',
  async (text) => {
    const table = await readBack(text);
    expect(shown(await readBack(text, table.reading.settings))).toBe(shown(table));
  },
);

test('a guess is reported with its alternative', async () => {
  const { reading } = await readBack('Staff\n\n1,2\n3,4');
  expect(reading.skipped).toEqual(['Staff', '']);
  expect(reading.notices.map((notice) => notice.choices?.[0].read)).toEqual([{ skip_rows: 0 }, { header: true }]);
});

describe('random tables in random dialects', () => {
  const units = [
    'a',
    'B',
    '7',
    'é',
    '😀',
    ' ',
    ',',
    ';',
    '|',
    '\t',
    '"',
    "'",
    '\\',
    '\n',
    '\r',
    '\r\n',
    '\0',
    '\x1e',
    '\x1f',
    '#',
  ];
  const cell = fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
  const table = fc
    .integer({ min: 1, max: 4 })
    .chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 12 }),
    );
  const dialect = (quotes: string[]) =>
    fc.record({
      delimiter: fc.constantFrom(',', ';', '\t', '|', '||'),
      quote: fc.constantFrom(...quotes),
      lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
      quoteAll: fc.boolean(),
      finalBreak: fc.boolean(),
    });

  function write(cells: string[][], { delimiter, quote, lineEnd, quoteAll, finalBreak }) {
    const mark = quote.at(-1);
    const escaped = (text: string) =>
      quote.length === 2 ? text.replaceAll(/["\\]/g, '\\$&') : text.replaceAll(mark, mark + mark);
    const needsQuotes = (text: string) =>
      quoteAll || [delimiter[0], mark, '\r', '\n'].some((each) => text.includes(each));
    const rows = cells.map((row, index) => [String(index), ...row]);
    const texts = rows.map((row) =>
      row.map((text) => (needsQuotes(text) ? mark + escaped(text) + mark : text)).join(delimiter),
    );
    return {
      header: rows[0].map((_, column) => `name${column}`).join(delimiter) + lineEnd,
      body: texts.join(lineEnd) + (finalBreak ? lineEnd : ''),
      rows: rows.map((row) => row.map((text) => text || null)),
      lines: texts.map(
        (_, index) => 2 + texts.slice(0, index).reduce((sum, text) => sum + text.split(/\r\n?|\n/).length, 0),
      ),
    };
  }

  test('are detected and read back', () =>
    fc.assert(
      fc.asyncProperty(
        table,
        dialect(['"']),
        fc.constantFrom('utf8', 'utf16le'),
        async (cells, dialectOptions, encoding) => {
          const { header, body, rows, lines } = write(cells, dialectOptions);
          expect(await readBack(Buffer.from(`\ufeff${header}${body}`, encoding))).toMatchObject({
            rows,
            lines,
            malformed: [],
          });
        },
      ),
      { seed: 3, numRuns: 400 },
    ));

  test('are read back wherever their chunks end', () =>
    fc.assert(
      fc.asyncProperty(
        table,
        dialect(['"', "'", '\\"']),
        fc.integer({ min: 1, max: 9 }),
        async (cells, dialectOptions, size) => {
          const { header, body, rows, lines } = write(cells, dialectOptions);
          const filler = `${'x'.repeat(2 ** 19)}${dialectOptions.delimiter.repeat(cells[0].length)}${dialectOptions.lineEnd}`;
          const options = {
            format: 'csv',
            delimiter: dialectOptions.delimiter,
            quote: dialectOptions.quote,
            header: true,
          } as const;
          const read = await readBackInChunks(header + filler, body, size, options);
          expect([read.rows.slice(1), read.lines.slice(1), read.malformed]).toEqual([
            rows,
            lines.map((line) => line + 1),
            [],
          ]);
        },
      ),
      { seed: 4, numRuns: 60 },
    ));
});
