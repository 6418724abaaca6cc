import { expect, file, test } from './support/fixture.ts';

const schema = `version: 1
name: orders
columns:
  - { name: order_id, type: int64, unique: true }
  - { name: customer_id, type: int64 }
  - { name: amount, type: decimal, precision: 10, scale: 2 }
  - { name: ordered_on, type: date }
  - { name: status, type: string, checks: [{ check: isin, values: [paid, open] }] }
`;
const csv = (name: string, header: string, row: (day: number) => string) =>
  file(name, [header, ...Array.from({ length: 20 }, (_, index) => row(index + 10)), ''].join('\n'));
const march = csv(
  'march.csv',
  'order_id,customer_id,amount,ordered_on,status',
  (day) => `${day},${day % 4},${day}.50,2024-03-${day},${day % 3 ? 'paid' : 'open'}`,
);

test.use({ viewport: { width: 1280, height: 720 } });

test("a supplier's file is mapped onto my schema, which stays as it was", async ({ studio, page }) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name });
  const acme = (name: string) =>
    csv(
      name,
      'Bestell-Nr;Kunde;Betrag;Datum;Status',
      (day) => `${day};1;${day},50;${day}.03.2024;${day % 2 ? 'bezahlt' : 'offen'}`,
    );
  await studio.open(file('orders.schema.yaml', schema), march);
  await studio.expectValid(20, 20);
  await studio.open(acme('acme.csv'));
  await expect(page.getByText('acme.csv lacks 4 of the 5 columns of orders.')).toBeVisible();
  await studio.expectValid(0, 20);
  await page.getByRole('radio', { name: 'Mapping' }).click();
  await expect(button('Edit orders itself')).toBeVisible();
  await page.getByRole('radio', { name: 'Checks' }).click();
  await button('Map it to orders').click();

  await expect(button('Accept all')).toBeEnabled();
  await button('Accept all').click();
  await page.locator('[data-target="status"]').click();
  await expect(page.getByText('Not an allowed value').first()).toBeVisible();
  for (const [label, value] of Object.entries({ 'to 1': 'open', 'to 2': 'paid' })) {
    await page.getByRole('button', { name: `Show suggestions ${label}` }).click();
    await page.getByRole('option', { name: value }).click();
  }
  await studio.expectValid(20, 20);
  await expect(button('Download the clean file')).toBeVisible();
  await expect(studio.cells(6).first()).toBeInViewport({ ratio: 1 });
  expect(await studio.yaml()).toContain('extends: orders.schema.yaml');

  await studio.open(march);
  await expect(page.getByText('march.csv is checked against orders, which fits it best.')).toBeVisible();
  await studio.expectValid(20, 20);
  expect(await studio.yaml()).toBe(schema);
  await studio.open(acme('acme-april.csv'));
  await expect(button('Schema: acme_to_orders')).toBeVisible();
  await studio.expectValid(20, 20);
  await button('Go back to orders').click();
  await studio.expectValid(0, 20);
});

test("next month's new name and date format are accepted, and last month's file still passes", async ({
  studio,
  page,
}) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name });
  await studio.open(file('orders.schema.yaml', schema), march);
  await studio.expectValid(20, 20);
  await studio.open(
    csv('april.csv', 'order_id,stage,customer_id,amount,ordered_on', (day) => `${day},paid,1,${day}.50,${day}.04.2024`),
  );
  await button('See what changed').click();
  const drift = page.getByRole('region', { name: 'Drift in the file' });
  await expect(drift).toContainText('status is probably renamed to "stage" · all 20 values pass');
  await button('Take "stage" for "status"').click();
  await drift.getByRole('button', { name: 'Also read the format' }).click();
  await expect(drift).toContainText('No drift');
  await studio.expectValid(20, 20);
  await expect(page.getByRole('region', { name: 'Changes to the schema' })).not.toContainText('Breaks producers');

  await page.getByRole('radio', { name: 'Checks' }).click();
  await studio.open(march, file('customers.csv', 'id,town\n0,Ulm\n1,Rom\n2,Bern\n'));
  await expect(studio.cells(1).nth(3)).toHaveText('2024-03-10');
  await studio.expectValid(20, 20);

  await expect(page.getByText('In 15 of 20 rows, customer_id is found in id of "customers".')).toBeVisible();
  await button('Show its rows').click();
  await expect(page.getByRole('dialog').getByRole('row').last()).toHaveText('32Bern');
  await page.keyboard.press('Escape');
  await button('Add the foreign key').click();
  await studio.expectValid(15, 20);
});
