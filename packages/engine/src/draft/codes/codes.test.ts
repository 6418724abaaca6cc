import { applyEdits, printDocument } from '@schema-studio/schema';
import { writeTable } from '@schema-studio/write';
import { expect, test } from 'vitest';
import { suggestionsFor } from '../../suggest/suggestions.ts';
import { jsonLines, lines, onBothBuilds } from '../../testing/harness.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const csv = (name, values) => lines(`k,${name}`, ...values.map((value) => `x,"${value}"`));
const split = (values) => values.split('|');

onBothBuilds(({ engine, load, check, validate }) => {
  async function draft(content) {
    const table = await load(content, typeof content === 'string' && content.startsWith('k') ? { header: true } : {});
    const { document, notices } = await (await engine()).draft(table, { checks: 'safe' });
    return { document, notices, types: document.columns.map(({ type }) => type) };
  }

  /** Many columns in one file are quicker than a file for each. Short ones repeat their values. */
  async function draftEach(cases) {
    const columns = cases.map(([name, values]) => [name, split(values)]);
    const records = times(12, (row) => columns.map(([, values]) => `"${values[row % values.length]}"`).join());
    const table = await load(lines(columns.map(([name], at) => `${name}_${at}`).join(), ...records), { header: true });
    const drafts = [];
    for (const { name } of table.columns)
      drafts.push(await (await engine()).draft(table, { checks: 'none', only: [name] }));
    return drafts.map(({ document, notices }) => [
      document.columns[0].type,
      notices.map(({ message }) => message).join(),
    ]);
  }

  test('codes stay text, and a notice says why', { timeout: 60_000 }, async () => {
    const cases = [
      ['v', '80075|302E2|30200', '"302E2" may be a code with a letter'],
      ['x', '1E5|2e10|4471', 'a code with a letter'],
      ['Artikelnummer', '1.1|1.2', 'Its name suggests'],
      ['app_version', '1.1|1.2', 'Its name suggests'],
      ['icd9_primary', '250.01|401.9', 'Its name suggests'],
      ['price_code', '1.5|2', 'Its name suggests'],
      ['customer_id', '1001.0|1002.0', 'Its name suggests'],
      ['related_ids', '205|101,002', 'Its name suggests'],
      ['total_ids', '2,1|3,4|5', 'Its name suggests'],
      ['v', '1.1|1.10|1.9', '"1.10" looks like a version'],
      ['v', '2.9|2.10|2.11', '"2.10" looks like a version'],
      ['v', '2.2|2.20|3.1', '"2.2" and "2.20" would become the same value'],
      ['v', '250.0|250.00|401.9|250.01', '"250.0" and "250.00"'],
      ['v', '250|250.0|401.9', '"250" and "250.0"'],
      ['v', '192.168.100.200|10.100.120.130', 'IP address'],
      ['v', '123.456.789|987.054.321', 'looks like a code'],
      ['v', '552 100 554|732 829 320', 'looks like a code'],
      ['v', '1_101|2_205', 'looks like a code'],
      ['v', '205|101,102|310,415,520', 'looks like a list'],
      ['v', '7|101,102|215,219', 'looks like a list'],
      ['barcode', '4144071367498|4649560000000', 'spreadsheet'],
      ['v', '1|1,3|2,4', 'looks like a list'],
      ['v', '1,234|1234|7', '"1,234" and "1234"'],
      ['v', '+5|5|-5', '"+5" and "5"'],
      ['v', '+49|+1|+33', 'would lose its sign'],
      ['v', '-0|0|1', '"-0" would lose its sign'],
      ['v', 'INF|NAN', 'no value has a digit'],
      ['v', '4144071367498|4.64956E+12|4522284859645', '"4.64956E+12" looks like an identifier that a spreadsheet'],
      ['v', '123456789012|1,23457E+11', 'spreadsheet'],
      ['v', '4.64956E+12|4.14407E+12', 'spreadsheet'],
      ['ean', '0414407136749|4.65E+12', 'spreadsheet'],
      ['v', '4111111111111110|5500005555555550|4012888888881880', 'after the 15th'],
      ['gene', 'TP53|BRCA1|2-Sep', 'into a date'],
      ['sort_code', '20-10-11|30-12-01', 'Its name suggests'],
      ['version', '2024.1.2|2024.2.1', 'Its name suggests'],
      ['verse', '3:16|1:10', 'Its name suggests'],
      ['part_no', '1-2-2001|01-02-2001', 'would become the same value'],
      ['v', '2024.1.2|2024.01.02', 'would become the same value'],
      ['country', 'NO|SI|NA', 'Its name suggests'],
      ['v', 'Y|N|T|F', 'would become the same value'],
      ['v', '1|none|unknown', 'the same empty value'],
      ['region_code', '1|NA|-', 'the same empty value'],
    ];
    expect(await draftEach(cases)).toEqual(cases.map(([, , reason]) => ['string', expect.stringContaining(reason)]));
  });

  test('measurements, flags and dates keep their types, without a notice', { timeout: 60_000 }, async () => {
    const cases = [
      ['price', '7.5|7.60|1.2|1.10', 'decimal'],
      ['Nettopreis', '7,5|7,60|1,2|1,10', 'float64'],
      ['total_ids', '1,234,567|12', 'int64'],
      ['avg_tags', '1,2|3,4', 'float64'],
      ['population', '1e5|2E6|300', 'float64'],
      ['gdp', '4144071367498|4.64956E+12', 'float64'],
      ['code_count', '1,234,567|12', 'int64'],
      ['cross_section', '1.5e-28|2e-27', 'float64'],
      ['reynolds_number', '1.5e5|2300', 'float64'],
      ['phone', '49.99|12.50', 'decimal'],
      ['avg_number', '1.5|2.25', 'float64'],
      ['conversion', '1.5|2.25', 'float64'],
      ['snr', '1.5|2.25', 'float64'],
      ['NO2', '12.5|33.1', 'float64'],
      ['version', '1|2|3', 'int64'],
      ['v', '+5|-3|0', 'int64'],
      ['v', '1e-7|2e10|3', 'float64'],
      ['v', '6.022E+23|1.5E+12|3.2E+08', 'float64'],
      ['v', '99999|1e+05|100001', 'float64'],
      ['v', '45000|980000000|1.2E+12', 'float64'],
      ['v', '1.0|2.5|3.25', 'float64'],
      ['v', '1.10|2.25|3.00', 'decimal'],
      ['v', '7,5|12,25|3', 'float64'],
      ['v', '1,234,567|12,500|980', 'int64'],
      ['v', '1700000000123000000|5', 'int64'],
      ['v', '1703139752476380000|1703139752476381000|5', 'int64'],
      ['v', '4.64956E+12|4.14400E+12', 'float64'],
      ['v', '1|NA|n/a|-', 'int64'],
      ['v', 'Y|y|N', 'boolean'],
      ['has_code', 'Y|N', 'boolean'],
      ['api_version', '2024-01-15|2023-10-16', 'date'],
      ['diagnosis_date', '2024.1.2|2024.01.02', 'date'],
    ];
    expect(await draftEach(cases)).toEqual(cases.map(([, , type]) => [type, '']));
  });

  test.each([
    [(at) => 30_000 + at, '302E2', '302E2'],
    [(at) => `${at % 900}.${(at % 7) + 1}`, ' 1.10 ', '1.10'],
    [(at) => `${100 + (at % 900)}.0`, '250.00', '250.00'],
    [(at) => at, '+4321', '+4321'],
    [(at) => 4_144_071_367_498 + at, '4.64956E+12', 'spreadsheet'],
    [(at) => `0${414_407_136_749 + at}`, '4.64956E+12', 'spreadsheet'],
  ])('one cell among 9,000 counts, case %#', async (usual, late, summary) => {
    const { types, notices } = await draft(csv('v', [...times(9_000, usual), late]));
    expect([types[1], notices.map(({ message }) => message)]).toEqual(['string', [expect.stringContaining(summary)]]);
  });

  test.each([
    [lines('k,v,price', 'a,"3,1",7.50', 'b,2,1.25'), ['string', 'string', 'decimal']],
    [lines('k;v;Preis', 'a;3.1;7,50', 'b;2.4;1,25'), ['string', 'string', 'decimal']],
    [lines('k;v;Preis', 'a;1,3;7,50', 'b;2,4;1,25'), ['string', 'float64', 'decimal']],
    [lines('k;v;w', 'a;1,3;52.52001', 'b;2,4;48.13743'), ['string', 'float64', 'float64']],
    [lines('k;version;v', 'a;1.10;1,234', 'b;1.2;2,5'), ['string', 'string', 'float64']],
    [lines('k;version;v', 'a;1.10;1,234'), ['string', 'string', 'float64']],
    [lines('k,v,w', 'a,"1,3","2,7"', 'b,"2,4","1,4"'), ['string', 'string', 'string']],
    [lines('k,v,w,price', 'a,"3,1","12,500",7.50'), ['string', 'string', 'int64', 'decimal']],
    [jsonLines({ version: 1.5, id: 4.64956e21 }), ['float64', 'float64']],
  ])('the other columns of %j are weighed', async (content, types) => {
    expect((await draft(content)).types).toEqual(types);
  });

  test('numbers whose texts merge stay numbers, and a notice names the merge', { timeout: 60_000 }, async () => {
    const cases = [
      ['size', '1.1|1.10|1.9', 'float64', '"1.1" and "1.10"'],
      ['score', '1.1|1.10|1.9', 'float64', '"1.1" and "1.10"'],
      ['price', '7.5|7.50|1.1|1.10', 'decimal', '"1.1" and "1.10"'],
      ['Nettopreis', '7,5|7,50', 'float64', '"7,5" and "7,50"'],
      ['delta', '+5|5|0', 'int64', '"+5" and "5"'],
      ['population', '1e5|100000', 'float64', '"100000" and "1e5"'],
      ['v', '1.1|1.10|3.14159', 'float64', '"1.1" and "1.10"'],
      ['v', '-1.5|1.50|1.5', 'float64', '"1.5" and "1.50"'],
      ['v', '1.234,50|7,5|7,50', 'float64', '"7,5" and "7,50"'],
      ['v', '7.0|7|6.8', 'float64', '"7" and "7.0"'],
      ['v', '5|5.0|4.5', 'float64', '"5" and "5.0"'],
    ];
    expect(await draftEach(cases)).toEqual(
      cases.map(([, , type, merge]) => [type, expect.stringContaining(`is read as numbers. ${merge} become the same`)]),
    );
  });

  test.each([
    [
      lines('k,total_ids,a,b', 'x,"1,2","1,3",250.0', 'y,"3,4","2,5",401.9', 'z,5,4,38.5'),
      ['string', 'string', 'string', 'float64'],
      ['total_ids', 'a'],
    ],
    [
      lines('k;Kunden;Preis', 'x;101,102;7,50', 'y;103,104;1,25', 'z;105;3,00'),
      ['string', 'string', 'decimal'],
      ['Kunden'],
    ],
    [lines('k;Kunden;Preis', 'x;101,350;7,50', 'y;203,904;1,25'), ['string', 'float64', 'decimal'], ['Kunden']],
    [lines('k;v;Preis', 'x;101,050;7,50', 'y;903,204;1,25'), ['string', 'float64', 'decimal'], []],
  ])('possible lists in %j get a notice', async (content, expectedTypes, columns) => {
    const { types, notices } = await draft(content);
    expect([types, notices.map(({ column }) => column)]).toEqual([expectedTypes, columns]);
  });

  test('a notice names the keys that read the text as numbers', async () => {
    const content = csv('v', split('1,3|2,4'));
    const [{ message }] = (await draft(content)).notices;
    const [, keys] = /To read it as numbers, set \{ (.*) \} in the schema/.exec(message);
    const { valid } = await check(`version: 1\ncolumns:\n  - { name: v, ${keys} }`, content);
    expect(valid.map(({ v }) => v)).toEqual([1.3, 2.4]);
  });

  test('one click reads the numbers, and the schema still accepts the file', async () => {
    const content = csv('part_no', split('1.1|1.10|1.2|1.3|1.4'));
    const { document, notices } = await draft(content.replace(/^(?:k|x),/gm, ''));
    expect(document.columns[0]).toMatchObject({ type: 'string', unique: true });
    const [{ label, edits }] = notices[0].choices;
    const { valid } = await check(applyEdits(printDocument(document), edits), content.replace(/^(?:k|x),/gm, ''));
    expect([label, valid.map((row) => row.part_no)]).toEqual(['Read as numbers', [1.1, 1.1, 1.2, 1.3, 1.4]]);
  });

  test('likely prices under a neutral name are numbers, and one click keeps their texts', async () => {
    const content = csv('v', split('7.5|7.50|12.25|'));
    const { document, notices, types } = await draft(content);
    expect([types[1], notices[0].message]).toEqual([
      'float64',
      '"v" is read as numbers. "7.5" and "7.50" become the same value.',
    ]);
    const { valid } = await check(applyEdits(printDocument(document), notices[0].choices[0].edits), content);
    expect(valid.map(({ v }) => v).slice(0, 3)).toEqual(['7.5', '7.50', '12.25']);
  });

  test("a sheet's long numbers are noticed", async () => {
    const chunks = [];
    const batches = [[['4111111111111110'], ['5500005555555550'], ['4012888888881880']]];
    await writeTable(
      'xlsx',
      { columns: [{ name: 'card', type: 'float64' }], batches },
      (chunk) => void chunks.push(chunk.slice()),
    );
    expect((await draft(Buffer.concat(chunks))).notices[0].message).toContain('after the 15th');
  });

  test.each([
    csv('v', split('80075|302E2|30200')),
    csv('v', split('2.2|2.20|3.1')),
    csv('barcode', [...times(40, (at) => 4_144_071_367_498 + at), '4.64956E+12']),
    csv('version', [...times(40, (at) => `1.${at}`), '2.0.1']),
    lines('k,v,price', 'a,"3,1",7.50', 'b,2,1.25'),
  ])('no suggestion makes numbers of codes, case %#', async (content) => {
    const { document } = await draft(content);
    const suggestions = await suggestionsFor(await validate(document, content), document.columns[1].name);
    expect(suggestions.filter(({ label }) => label.startsWith('Make it'))).toEqual([]);
  });
});
