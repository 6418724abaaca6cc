import { expect, file, test } from './support/fixture.ts';
import { membersSchema } from './support/members.ts';

test('drift is accepted with a click, and shows as changes to the schema', async ({ studio, page }) => {
  await studio.open(
    file('members.schema.yaml', membersSchema),
    file('april.csv', 'id,notes,age,joined\n1,a,30.5,2024-01-02\n2,b,45,2024-01-03\n'),
  );
  await page.getByRole('radio', { name: 'Compare' }).click();
  const drift = page.getByRole('region', { name: 'Drift in the file' });
  const changes = page.getByRole('region', { name: 'Changes to the schema' });
  await expect(drift.getByRole('listitem')).toContainText([
    'note is probably renamed to "notes"',
    'joined is new in the file, and reads as date',
    'age is not a whole number in 1 row: "30.5"',
  ]);
  await expect(changes).toContainText('No changes');

  await drift.getByRole('button', { name: 'More for note' }).click();
  await page.getByRole('menuitem', { name: 'Rename it to "notes"' }).click();
  await drift.getByRole('button', { name: 'Declare "joined"' }).click();
  await drift.getByRole('button', { name: /^Widen the type/ }).click();
  await expect(drift).toContainText('No drift');
  await studio.expectValid(2, 2);
  await expect(changes.getByRole('listitem')).toHaveText([
    /^notes is probably renamed from "note"Breaks producersBreaks consumers$/,
    /^age changes from int64 to .*Breaks consumers$/,
    /^joined is a new required column of type dateBreaks producers$/,
  ]);
  expect((await studio.yaml()).match(/#.*/g)).toEqual(['# the key', '# adults only']);

  const table = file('members.sql', 'CREATE TABLE members (id INT NOT NULL) USING parquet');
  await studio.choose(changes.getByRole('button', { name: 'Choose a file' }), table);
  await expect(changes).toContainText('id widens from int32 to int64Breaks consumers');
  await changes.getByRole('button', { name: 'Swap old and new' }).click();
  await expect(changes).toContainText('id narrows from int64 to int32Breaks producers');
});
