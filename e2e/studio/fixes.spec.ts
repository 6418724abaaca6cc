import { expect, file, test } from './support/fixture.ts';

const schema = `version: 1
name: orders
columns:
  - { name: status, type: string, checks: [{ check: isin, values: [open, paid] }] }
  - { name: city, type: string, checks: [{ check: notin, values: [lyon, Lyno], severity: warning }] }
  - { name: amount, type: decimal, precision: 8, scale: 2 }
  - { name: day, type: date }
`;

const orders = `status,note,city,amount,day
paid,a,Lyon,1.50,2026-04-01
paid,b,Lyon,"2,50",2026-04-02
paid,c,Lyon,$3.50,13.04.2026
 open,d,lyon,oops,2026-04-04
payed,e,Lyno,5.50,2026-04-05
`;

test('the values of a dirty file are repaired by rules, and the clean file is the last step', async ({
  studio,
  page,
}) => {
  await studio.open(file('orders.schema.yaml', schema), file('orders.csv', orders));
  await studio.expectValid(1, 5);
  await studio.problems.getByRole('button', { name: /^Fix: status/ }).click();
  await expect(page.getByRole('dialog').getByRole('heading')).toHaveText(['Repair the values', 'Change the schema']);
  await page.keyboard.press('Escape');

  const fixAll = studio.problems.getByRole('button', { name: 'Fix all' });
  const summary = page.getByRole('dialog', { name: 'Fixed 5 cells' });
  await fixAll.click();
  await expect(summary).toContainText(/Left for you.*amount is not a number.*2 rows/);
  await summary.getByRole('button', { name: 'Undo' }).click();
  await studio.expectValid(1, 5);
  await fixAll.click();
  await summary.getByRole('button', { name: 'Done' }).click();
  await studio.expectValid(3, 5);

  await studio.problems.getByRole('button', { name: /^Fix: amount/ }).click();
  await expect(page.getByRole('region', { name: 'Correct by hand' })).toContainText('Row 4 oops');
  await page.getByRole('button', { name: 'Fix 1 row: Remove "$"' }).click();
  await studio.expectValid(4, 5);
  await studio.problems.getByRole('button', { name: /^Fix: amount/ }).click();
  await page.getByRole('button', { name: 'Fix 1 row: Treat "oops" as empty' }).click();
  await studio.expectValid(5, 5);

  await studio.problems.getByRole('button', { name: /^Fix: city/ }).click();
  await page.getByRole('button', { name: 'Merge variants…' }).click();
  await page.getByRole('group', { name: 'Variants of Lyon' }).getByText('Lyno').click();
  await expect(page.getByRole('dialog')).toContainText('Changes 1 row.');
  await page.getByRole('button', { name: 'Merge 1 variant' }).click();
  await expect(studio.problems).toContainText('No problems');

  const clean = await studio.download(() => studio.problems.getByRole('button', { name: /clean file/ }).click());
  expect(clean.text.trim().split(/\r?\n/)).toEqual([
    'status,note,city,amount,day',
    'paid,a,Lyon,1.50,2026-04-01',
    'paid,b,Lyon,2.50,2026-04-02',
    'paid,c,Lyon,3.50,2026-04-13',
    'open,d,Lyon,,2026-04-04',
    'paid,e,Lyon,5.50,2026-04-05',
  ]);
});
