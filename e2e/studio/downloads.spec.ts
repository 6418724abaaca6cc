import { expect, file, test } from './support/fixture.ts';
import { openMembers } from './support/members.ts';

test('all, failing and valid rows download, with formulas escaped and reasons given, and read back the same', async ({
  studio,
  page,
}) => {
  await openMembers(studio);
  expect((await studio.downloadRows('CSV')).text).toContain("'=SUM(A1)");
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText(/1 (value|text|cell)/);

  await page.getByRole('button', { name: 'Download these rows' }).click();
  await page.getByRole('menuitemcheckbox', { name: /Exact text/ }).click();
  const exact = await studio.download(() => page.getByRole('menuitem', { name: 'CSV', exact: true }).click());
  expect(exact.text).toContain('1,=SUM(A1),30');

  await studio.problems.getByRole('button', { name: /1 row age is not a whole number/ }).click();
  const rejected = JSON.parse((await studio.downloadRows('JSON')).text);
  expect(rejected).toMatchObject([{ id: '3', age: 'old' }]);
  expect(JSON.stringify(rejected[0]._errors)).toContain('is not a whole number');

  const report = await studio.downloadRows('HTML report');
  expect(report.name).toBe('members-report.html');
  expect(report.text).toContain('must be between 18 and 99');

  await page.getByRole('radio', { name: 'Valid' }).click();
  const saved = [];
  for (const format of ['JSON', 'JSON Lines', 'Parquet', 'Excel']) saved.push(await studio.downloadRows(format));
  expect(saved.map(({ name }) => name)).toEqual(
    ['json', 'jsonl', 'parquet', 'xlsx'].map((end) => `members-valid.${end}`),
  );
  for (const { name, bytes } of saved) {
    await studio.open(file(name, bytes));
    await expect(studio.fileMenu).toContainText(name);
    await studio.expectValid(2, 2);
    await expect(studio.grid.getByRole('gridcell')).toHaveText(['1', '=SUM(A1)', '30', '4', 'last', '45']);
  }
});
