import { expect, file, test } from './support/fixture.ts';
import { Inspector } from './support/inspector.ts';

const ddl = `CREATE TABLE orders (
  id integer PRIMARY KEY,
  email varchar(80) NOT NULL,
  qty int CHECK (qty > 0),
  price numeric(10,2) DEFAULT 0
);`;

const orders =
  'id;email;qty;price\n1;ann@example.com;1;9.50\n2;bo@example.com;4;\n3;;2;1.00\n4;di@example.com;0;2.25\n';

test('a schema that I have: paste the DDL, drop a file, tighten a check, export', async ({ studio, page }) => {
  await page.getByRole('heading', { name: 'Schema Studio' }).click();
  await studio.paste(ddl);
  await expect(studio.column('price')).toBeVisible();
  await expect(studio.notices).toContainText('SQL DDL');

  await studio.open(file('orders.csv', orders));
  await studio.expectValid(2, 4);
  await expect(studio.problems).toContainText('must be greater than 0');

  await studio.column('qty').click();
  await new Inspector(page).card('Greater than').getByRole('textbox').first().fill('1');
  await studio.expectValid(1, 4);

  const clean = await studio.downloadRows('The clean file');
  expect([clean.name, clean.text]).toEqual(['orders-clean.csv', 'id;email;qty;price\n2;bo@example.com;4;\n']);
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText('Leaves out 3 rejected rows.');
  expect((await studio.downloadRows('Rejected rows')).name).toBe('orders-rejected.xlsx');

  await studio.cells(4).nth(2).dblclick();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('7');
  await page.keyboard.press('Enter');
  await studio.expectValid(2, 4);
  expect((await studio.downloadRows('The clean file')).text).toContain('\n4;di@example.com;7;2.25\n');
  expect((await studio.downloadRows('The list of changes')).text).toMatch(/\n4,.*qty,0,7/);

  await page.getByRole('button', { name: 'Export' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export orders' });
  await dialog.getByRole('option', { name: /^PostgreSQL/ }).click();
  const exported = await studio.download(() => dialog.getByRole('button', { name: 'Download' }).click());
  expect(exported.text).toContain('qty integer CHECK (qty > 1)');
});
