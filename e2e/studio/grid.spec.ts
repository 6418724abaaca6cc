import { expect, test } from './support/fixture.ts';
import { file, menuItem } from './support/studio.ts';

const schema = `version: 1
name: orders
columns:
  - { name: id, type: int32, unique: true }
  - { name: qty, type: int32 }
  - { name: shop, type: string }
`;
const orders = file('orders.csv', 'id,qty,shop\n1,10,north\n2,ten,south\n3,9,north\n3,100,west\n5,2,north\n');

test('cells are edited and rows left out, undone in order with schema edits, downloaded, and not lost unasked', async ({
  studio,
  page,
}) => {
  await studio.open(file('orders.schema.yaml', schema), orders);
  await studio.expectValid(2, 5);
  const qty = studio.cells(2).nth(1);
  await qty.dblclick();
  await page.keyboard.type('never');
  await page.keyboard.press('Escape');
  await expect(qty).toHaveText('ten');
  await page.keyboard.press('F2');
  await page.keyboard.type('10');
  await page.keyboard.press('Enter');
  await studio.expectValid(3, 5);
  await qty.hover();
  await expect(page.getByRole('tooltip')).toContainText('The file has ten');

  await studio.cells(1).nth(2).click({ button: 'right' });
  await menuItem(page, 'Edit the cell').click();
  await expect(studio.grid.getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Escape');

  await page.getByRole('checkbox', { name: 'Unique' }).press('Space');
  await studio.expectValid(1, 5);
  await studio.grid.getByRole('rowheader').getByText('3', { exact: true }).click();
  await menuItem(page, 'Leave out row 3').click();
  await studio.expectValid(2, 4);
  await expect(studio.notices).toContainText('1 row was left out');
  for (const [button, valid, total] of [
    ['Undo', 1, 5],
    ['Undo', 3, 5],
    ['Undo', 2, 5],
    ['Redo', 3, 5],
    ['Redo', 1, 5],
    ['Redo', 2, 4],
  ] as const) {
    await page.getByRole('banner').getByRole('button', { name: button }).click();
    await studio.expectValid(valid, total);
  }

  const asked = page.waitForEvent('dialog').then(async (dialog) => {
    await dialog.dismiss();
    return dialog.message();
  });
  await studio.open(file('other.csv', 'id,qty,shop\n1,1,east\n'));
  expect(await asked).toContain('Discard your 2 changes to orders.csv?');
  await page.getByRole('button', { name: '2 changes' }).click();
  const changes = await studio.download(() => page.getByRole('button', { name: 'Download the changes' }).click());
  expect(changes.text).toContain('2,3,qty,ten,10,edited');
  await page.getByRole('button', { name: 'Bring back row 3' }).click();
  await studio.expectValid(1, 5);

  page.once('dialog', (dialog) => void dialog.accept());
  await studio.open(file('other.csv', 'id,qty,shop\n1,1,east\n2,x,east\n'));
  await studio.expectValid(1, 2);
});

test('rows are sorted, searched and filtered from cells and from the profile; a struct opens as columns', async ({
  studio,
  page,
}) => {
  const records = [
    [10, 'north', 5],
    ['ten', 'south', 4],
    [9, 'north', 'x'],
    [100, 'west', 2],
    [2, 'north', 1],
  ].map(([qty, shop, zip], index) => JSON.stringify({ id: index + 1, qty, shop, to: { zip } }));
  const nested = `${schema}  - { name: to, type: struct, fields: [{ name: zip, type: int32 }] }\n`;
  await studio.open(file('orders.schema.yaml', nested), file('orders.jsonl', records.join('\n')));
  await studio.expectValid(3, 5);
  const expectRows = (...rows: number[]) => expect(studio.grid.getByRole('rowheader')).toHaveText(rows.map(String));
  const header = (name: string) => studio.grid.getByRole('columnheader', { name, exact: true });
  const inspector = page.getByRole('region', { name: 'Inspector' });

  await header('to').getByTitle('Show its fields as columns').click();
  await expect(studio.cells(3).nth(4)).toHaveAttribute('aria-invalid', 'true');
  await header('qty').click();
  await header('qty').getByTitle('Sort').click();
  await expectRows(5, 3, 1, 4, 2);
  await inspector.getByRole('toolbar', { name: 'Filter by a bar' }).getByRole('button').last().click();
  await expectRows(4);
  await page.getByRole('button', { name: /^Clear the filter: qty is at least/ }).click();

  await page.getByRole('searchbox', { name: /rows/ }).fill('TH');
  await expectRows(5, 3, 1, 2);
  await header('shop').click();
  await inspector.getByRole('button', { name: /^north/ }).click();
  await expectRows(5, 3, 1);
  await studio.expectValid(3, 5);
  await page.getByRole('radio', { name: 'Valid' }).click();
  await expectRows(5, 1);
  await studio.cells(1).nth(4).click({ button: 'right' });
  await menuItem(page, 'Filter by “5”').click();
  await expectRows(1);
  expect((await studio.downloadRows('CSV')).text.trim().split('\n')).toHaveLength(2);
});
