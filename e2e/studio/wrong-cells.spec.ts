import { expect, file, test } from './support/fixture.ts';

test('a dirty file opens on its wrong cells, and can be accepted as it is', async ({ page, studio }) => {
  const rows = Array.from({ length: 200 }, (_, at) => [
    `${4001 + at}`,
    ['Leeds', 'Lisbon'][at % 2],
    ['open', 'paid', 'shipped'][at % 3],
    (at * 1.25).toFixed(2),
  ]);
  [rows[79][3], rows[119][2], rows[159][1]] = ['oops', 'payed', 'Lisbom'];
  await studio.open(file('orders.csv', ['order_id,city,status,amount', ...rows].join('\n')));

  await studio.expectValid(198, 200);
  await expect(studio.notices).toContainText('3 cells look wrong');
  await expect(studio.cells(80).last()).toContainText('oops');
  await expect(studio.cells(160).nth(1)).toContainText('Lisbom');
  await expect(studio.cells(1)).toHaveCount(0);

  await studio.notices.getByRole('button', { name: 'Accept the file as it is' }).click();
  await studio.expectValid(200, 200);
  await expect(studio.notices).toBeHidden();
  await expect(studio.cells(1).first()).toHaveText('4001');

  await page.getByRole('button', { name: 'Undo' }).click();
  await studio.expectValid(198, 200);
  await expect(studio.notices).toContainText('3 cells look wrong');

  await studio.notices.getByRole('button', { name: 'Show their rows' }).click();
  await studio.cells(80).last().dblclick();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('12.50');
  await page.keyboard.press('Enter');
  await expect(studio.notices).toContainText('2 cells look wrong');

  // Accepting would now discard the repair.
  await page.getByRole('button', { name: 'Fix all' }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(studio.notices).toContainText('1 cell looks wrong');
  await expect(studio.notices).not.toContainText('Accept the file');
});
