import { writeFile } from 'node:fs/promises';
import { expect, file, test } from './support/fixture.ts';
import { membersSchema, openMembers } from './support/members.ts';

async function longFile(rows: number): Promise<string> {
  const path = test.info().outputPath('long.csv');
  const lines = Array.from(
    { length: rows },
    (_, index) => `${index + 1},a note of some length on row ${index + 1},${18 + (index % 80)}\n`,
  );
  await writeFile(path, `id,note,age\n${lines.join('')}`);
  return path;
}

test('a long file shows a provisional draft first, and its last row can be reached', async ({ studio, page }) => {
  await studio.open(await longFile(1_500_000));
  await expect(studio.notices).toContainText('Provisional draft');
  await expect(studio.cells(1).first()).toHaveText('1');
  await studio.expectValid(1_500_000, 1_500_000);
  await expect(page.getByText('Provisional draft')).toBeHidden();

  await studio.grid.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
  await expect(studio.cells(1_500_000).first()).toBeInViewport();
  await studio.grid.hover();
  await page.mouse.wheel(0, -340);
  await expect(studio.cells(1_499_990).first()).toBeInViewport();
  await expect(studio.cells(1_499_991).first()).not.toBeInViewport({ ratio: 0.5 });
  await studio.grid.press('ControlOrMeta+Home');
  await expect(studio.cells(1).first()).toBeInViewport();
});

test('a cancelled load leaves the open work as it was', async ({ studio, page }) => {
  await openMembers(studio);
  await studio.open(await longFile(3_000_000));
  await page.getByRole('region', { name: 'Work in progress' }).getByRole('button', { name: 'Cancel' }).click();
  await studio.expectValid(2, 4);
  await expect(page.getByRole('banner')).toContainText('in the previous file');
  await expect(studio.cells(4)).toHaveText(['4', 'last', '45']);
  expect(await studio.yaml()).toBe(membersSchema);
});

test('of a thousand columns only those in sight are drawn, and the last can be reached', async ({ studio, page }) => {
  const line = (cell: (column: number) => string): string =>
    Array.from({ length: 1_000 }, (_, column) => cell(column)).join(',');
  await studio.open(file('wide.csv', [line((n) => `c${n}`), line((n) => `${n}`), line((n) => `${n + 1}`)].join('\n')));
  await studio.expectValid(2, 2);
  expect(await studio.columns.getByRole('treeitem').count()).toBeLessThan(40);
  expect(await studio.grid.getByRole('columnheader').count()).toBeLessThan(40);
  await page.getByRole('searchbox', { name: 'Filter the columns' }).fill('c999');
  await studio.column('c999').click();
  await expect(studio.cells(2).last()).toHaveText('1000');
  await expect(studio.cells(2).last()).toBeInViewport();
});
