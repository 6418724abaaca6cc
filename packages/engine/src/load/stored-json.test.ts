import { expect, test } from 'vitest';
import { column, jsonLines, lines, onNativeBuild } from '../testing/harness.ts';

onNativeBuild(({ engine, load, validate, check }) => {
  test("Parquet's JSON is drafted and checked as the same values in a JSON file are", async () => {
    const records = [
      { nested: { n: 1, tags: ['a'] }, mixed: 'one' },
      { nested: { n: 2, tags: [] }, mixed: [2] },
    ];
    const validation = await validate(
      { columns: [column('nested', 'any'), column('mixed', 'any')] },
      jsonLines(...records),
    );
    const chunks = [];
    await validation.write({ rows: 'valid' }, 'parquet', (bytes) => void chunks.push(bytes.slice()));
    const parquet = Buffer.concat(chunks);
    const draftOf = async (content) => (await (await engine()).draft(await load(content), { checks: 'none' })).document;
    const document = await draftOf(parquet);
    expect(document.columns.map(({ type }) => type)).toEqual(['struct', 'any']);
    expect(document).toEqual(await draftOf(jsonLines(...records)));
    expect((await check(document, parquet)).valid).toEqual(records);
  });

  test.each([
    [[], {}],
    [[{ check: 'row_count', min: 1 }], { ':row_count': true }],
  ])('JSON without records has the verdict of a header alone, under %j', async (checks, problems) => {
    const document = { strict: true, columns: [column('id', 'int64', { unique: true })], checks };
    for (const content of ['[]', lines('id')]) {
      const outcome = await check(document, content);
      expect([outcome.rows.total, outcome.problems]).toEqual([0, problems]);
    }
  });
});
