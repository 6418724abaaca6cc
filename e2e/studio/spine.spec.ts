import { corpus, expect, file, test } from './support/fixture.ts';
import { membersSchema, openMembers } from './support/members.ts';

test('a real file gets rows, profiles and a draft that accepts it', async ({ studio }) => {
  await studio.open(corpus('real/penguins_raw.csv'));
  await studio.expectValid(344, 344);
  await expect(studio.problems).toContainText('No problems');
  await expect(studio.cells(1).first()).toHaveText('PAL0708');
  await expect(studio.column('Island')).toContainText('3 values');
  await expect(studio.column('Body Mass (g)').getByRole('img', { name: /^int/ })).toBeVisible();
  await expect(studio.column('Body Mass (g)')).toContainText('<1% empty');
});

test('the schema is exported; columns are added and reordered, and every step is undone', async ({ studio, page }) => {
  await openMembers(studio);
  await page.getByRole('button', { name: 'Export' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export members' });
  const exports = [
    ['YAML', /^members\.schema\.yaml$/, membersSchema],
    ['TypeScript', /^members.*\.ts$/, 'note: string | null'],
    ['Spark DDL', /^members/, 'id BIGINT NOT NULL'],
  ] as const;
  for (const [format, name, text] of exports) {
    await dialog.getByRole('option', { name: new RegExp(`^${format}`) }).click();
    const saved = await studio.download(() => dialog.getByRole('button', { name: 'Download' }).click());
    expect(saved.name).toMatch(name);
    expect(saved.text).toContain(text);
    await dialog.getByRole('button', { name: 'Copy' }).click();
    await expect(dialog.getByRole('button', { name: 'Copied' })).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(saved.text);
  }
  await expect(dialog.getByRole('region', { name: 'Losses' })).toContainText('between 18 and 99');
  await page.keyboard.press('Escape');

  const names = studio.columns.getByRole('treeitem');
  await studio.column('id').click();
  await page.keyboard.press('Alt+ArrowDown');
  await expect(names).toHaveText([/Whole table/, /note/, /id/, /age/]);
  await studio.column('age').dragTo(studio.column('note'));
  await expect(names).toHaveText([/Whole table/, /age/, /note/, /id/]);
  await page.getByRole('button', { name: 'Add column' }).click();
  await expect(studio.column('new_column')).toContainText('not in the file');
  expect(await studio.yaml()).toMatch(/# adults only[\s\S]*# the key\n {2}- name: id[\s\S]*name: new_column/);

  await page.getByRole('button', { name: 'Undo' }).click();
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await studio.yaml()).toBe(membersSchema);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(names).toHaveText([/Whole table/, /note/, /id/, /age/]);
});

test('a problem leads to its rows and its quick fix, a cell says why it fails, and an edit is answered', async ({
  studio,
  page,
}) => {
  await openMembers(studio);
  await studio.problems.getByRole('button', { name: /1 row age must be between 18 and 99/ }).click();
  await expect(studio.grid.getByRole('rowheader')).toHaveText(['2']);
  await expect(studio.cells(2).nth(2)).toHaveAttribute('aria-invalid', 'true');
  await studio.cells(2).nth(2).hover();
  await expect(page.getByRole('tooltip')).toContainText('age must be between 18 and 99');

  await page.getByRole('button', { name: /^Clear the filter/ }).click();
  await expect(studio.grid.getByRole('rowheader')).toHaveText(['2', '3']);
  await studio.grid.focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('End');
  await expect(page.getByRole('tooltip')).toContainText('age is not a whole number');

  await page.getByRole('textbox', { name: 'Minimum' }).fill('16');
  await studio.expectValid(3, 4);
  await expect(studio.grid.getByRole('rowheader')).toHaveText(['3']);

  await studio.open(file('members.csv', 'id,note,age\n1,a,\n2,b,30\n'));
  await studio.expectValid(1, 2);
  await studio.problems.getByRole('button', { name: /^Fix: age/ }).click();
  await page.getByRole('button', { name: /^Allow empty/ }).click();
  await studio.expectValid(2, 2);
});

test('a second file is checked against the same schema, mapped, or drafted anew', async ({ studio, page }) => {
  await openMembers(studio);
  await studio.open(file('april.csv', 'id,note,years\n1,a,20\n2,b,10\n3,c,40\n'));
  await expect(studio.column('age')).toContainText('not in the file');
  await expect(studio.column('years')).toContainText('not declared');

  await studio.column('age').click();
  await page.getByRole('button', { name: /Source$/ }).click();
  await page.getByRole('option', { name: 'years' }).click();
  await studio.expectValid(2, 3);
  await expect(studio.problems).toContainText('must be between 18 and 99');

  await page.getByRole('button', { name: 'Draft a new schema from it' }).click();
  await studio.expectValid(3, 3);
  await page.getByRole('button', { name: 'Schema: april' }).click();
  await page.getByRole('menuitemradio', { name: 'members.schema.yaml' }).click();
  await studio.expectValid(2, 3);
});
