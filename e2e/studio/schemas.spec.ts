import { expect, file, test } from './support/fixture.ts';
import { membersCsv, membersSchema } from './support/members.ts';

test("other tools' schemas are pasted and dropped, with their losses, and several tables are asked about", async ({
  studio,
  page,
}) => {
  await page.getByRole('heading', { name: 'Schema Studio' }).click();
  await studio.paste('id BIGINT NOT NULL, tags ARRAY<STRING>');
  await expect(studio.column('tags[]')).toBeVisible();
  await expect(studio.verdict).toHaveText('No data to check');

  await studio.goHome();
  await studio.open(file('members.csv', membersCsv));
  await studio.expectValid(4, 4);
  const id = { name: 'id', type: 'integer' };
  const resources = [
    { name: 'places', path: 'places.csv', schema: { fields: [id, { name: 'where', type: 'geopoint' }] } },
    { name: 'people', path: 'people.csv', schema: { fields: [id, { name: 'age', type: 'integer' }] } },
  ];
  const dataPackage = file('datapackage.json', JSON.stringify({ name: 'club', resources }));
  const dialog = page.getByRole('dialog', { name: 'datapackage.json has 2 tables' });

  await studio.open(dataPackage);
  await dialog.getByRole('menuitem', { name: 'people' }).click();
  await studio.expectValid(3, 4);

  await studio.open(dataPackage);
  await dialog.getByRole('menuitem', { name: 'places' }).click();
  await expect(studio.notices).toContainText('could not be imported');
  await expect(studio.notices.getByRole('listitem').filter({ hasText: 'where' })).toContainText('geopoint');
});

test('a missing base and a missing second table are asked for', async ({ studio, page }) => {
  const check = '{ check: foreign_key, columns: [id], references: [id], table: paid }';
  const child = `version: 1\nextends: ../members.schema.yaml\nchecks:\n  - ${check}\n`;
  await studio.open(file('child.schema.yaml', child), file('members.csv', membersCsv));
  await expect(studio.verdict).toHaveText('No active schema');
  await studio.choose(page.getByRole('button', { name: 'Choose the schema…' }), file('base.yaml', membersSchema));
  await studio.expectValid(0, 4);
  await expect(page.getByRole('banner')).toContainText('A second table is missing');
  await studio.choose(page.getByRole('button', { name: 'Choose its file…' }), file('march.csv', 'id\n1\n2\n3\n'));
  await studio.expectValid(1, 4);

  await studio.open(file('paid.csv', 'id\n2\n3\n'));
  await studio.expectValid(0, 4);
});

test('a file that took the place of the data can be made a second table', async ({ studio, page }) => {
  const schema = `${membersSchema}checks:\n  - { check: foreign_key, columns: [id], references: [id], table: paid }\n`;
  await studio.open(file('members.schema.yaml', schema));
  await studio.open(file('members.csv', membersCsv));
  await studio.expectValid(0, 4);
  await studio.open(file('march.csv', 'id\n1\n2\n3\n'));
  await page.getByRole('button', { name: 'Use it as the second table "paid"' }).click();
  await studio.expectValid(1, 4);
  await expect(studio.fileMenu).toContainText('members.csv');
});
