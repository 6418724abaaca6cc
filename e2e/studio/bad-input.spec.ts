import { expect, file, test } from './support/fixture.ts';
import { membersSchema, openMembers } from './support/members.ts';
import { workersOf } from './support/workers.ts';

test('a bad file is refused with its cause, and the open work is untouched', async ({ studio, page }) => {
  await openMembers(studio);
  const cases = [
    [file('empty.csv', ''), /empty/],
    [file('cut.parquet', 'PAR1 and no more of it'), /cut short/],
    [file('picture.png', new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13])), /image|PNG/],
    [file('script.py', 'print("hello")\n'), /no schema/],
    [file('typo.schema.yaml', 'version: 1\ncolums: []\n'), /Line 2, column 1: .*"columns"/],
  ] as const;
  for (const [bad, cause] of cases) {
    await studio.open(bad);
    await expect(page.getByRole('alert').filter({ hasText: bad.name }).getByRole('paragraph')).toContainText(cause);
    await studio.expectValid(2, 4);
  }
  await expect(studio.cells(4)).toHaveText(['4', 'last', '45']);
  expect(await studio.yaml()).toBe(membersSchema);
});

test('names and values with quotes, backticks or markup stay text, and so does a ragged row', async ({
  studio,
  page,
}) => {
  const names = ['<img src=x>', 'it\'s "`quoted`"', '__proto__'];
  const values = ['<b>bold</b>', "'); DROP TABLE raw_1; --", 'constructor'];
  const line = (cells: string[]): string => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',');
  await studio.open(
    file('<i>odd.csv', `${line([...names, 'n'])}\n${line([...values, '1'])}\n${line([...values, '2'])}\n`),
  );
  await studio.expectValid(2, 2);
  await expect(studio.grid.getByRole('columnheader')).toHaveText(['row', ...names, 'n']);
  await expect(studio.cells(1)).toHaveText([...values, '1']);
  await expect(page.locator('main img, main b, header i')).toHaveCount(0);
  const [first = ''] = (await studio.downloadRows('JSON Lines')).text.split('\n');
  expect(Object.entries(JSON.parse(first)).slice(0, 3)).toEqual(names.map((name, index) => [name, values[index]]));

  await studio.goHome();
  await studio.open(file('ragged.csv', 'id,city\n1,Oslo\n2,Bergen,extra\n3,Bodø\n'));
  await studio.expectValid(2, 3);
  await expect(studio.cells(2)).toHaveText(['2,Bergen,extra']);
  await expect(studio.problems).toContainText('has 3 cells, and the header has 2');
});

test('when the engine dies, the studio says so, keeps the schema and works on', async ({ studio, page }) => {
  await openMembers(studio);
  const worker = (await workersOf(page)).engine;
  await worker?.evaluate(() => void setTimeout(() => reportError(new Error('The worker fails.'))));
  await expect(page.getByRole('alert')).toContainText('The engine stopped unexpectedly. It has been restarted');
  expect(await studio.yaml()).toBe(membersSchema);
  await page.getByRole('button', { name: 'Load members.csv again' }).click();
  await studio.expectValid(2, 4);
  await expect(page.getByRole('alert')).toHaveCount(0);
});
