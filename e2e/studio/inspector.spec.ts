import { expect, file, test } from './support/fixture.ts';
import { Inspector, openSales, schema } from './support/inspector.ts';

test('a value that does not fit stays in its field, and the rest of the form works on', async ({ studio, page }) => {
  const inspector = await openSales(studio);
  await studio.column('qty').click();
  const card = inspector.card('In range');
  await inspector.field('Minimum').fill('95');
  await expect(card).toContainText('"min" is above "max"');
  await inspector.choose('Severity', 'Warning');
  await studio.expectValid(100, 100);
  await expect(inspector.field('Minimum')).toHaveValue('95');
  await inspector.field('Maximum').fill('99');
  await expect(card).toContainText('95 warn');

  await inspector.press('Only where');
  await page.keyboard.type('sh');
  await expect(card.getByRole('option').first()).toContainText('shop');
  await page.keyboard.press('Enter');
  await page.keyboard.type(" = 'west' AND nope > 1");
  await expect(card).toContainText('No column "nope" is declared');
  await expect(card.locator('mark')).toHaveText('nope');
  await inspector.field('Only where').fill("shop = 'west'");
  await inspector.press('15 warn');
  await expect(studio.cells(81).first()).toHaveText('81');
  expect(await studio.yaml()).toContain(
    "{check: in_range, min: 95, max: 99, severity: warning, where: shop = 'west'}  # by the crate",
  );

  await test.step('typing replaces the starting value of a new check', async () => {
    const added = await inspector.addCheck('At most');
    await expect(added.getByRole('textbox')).toHaveValue('100');
    await page.keyboard.type('3000');
    await expect(added.getByRole('textbox')).toHaveValue('3000');
  });

  await test.step('unfinished checks outlive their form, and follow their column and their card', async () => {
    const [changed, pending] = [inspector.card('At most'), inspector.card('Custom condition')];
    await page.keyboard.type('x');
    await inspector.addCheck('Custom condition');
    await page.keyboard.type('units < limit_ + ');
    await inspector.addCheck('Must not equal');
    await inspector.press('Remove check', card);
    await inspector.field('Name').fill('units');
    await page.keyboard.press('Enter');
    await inspector.press('Move up');

    await inspector.press('Back to the table');
    await inspector.card('Rule for each row').getByRole('textbox').fill('units < $most');
    await inspector.show('YAML');
    await page.getByRole('radio', { name: 'Mapping' }).click();
    await page.getByRole('button', { name: 'Go to units' }).click();
    await expect(inspector.panel.getByRole('article').filter({ hasText: 'unfinished' })).toHaveCount(3);
    await expect(changed.getByRole('textbox')).toHaveValue('3000x');
    await expect(pending.getByRole('textbox')).toHaveValue('units < limit_ + ');
    expect(await studio.yaml()).not.toMatch(/3000x|limit_|\$most/);

    await pending.getByRole('textbox').fill('$value < 61');
    await expect(pending.getByRole('textbox')).toBeFocused();
    await studio.expectValid(60, 100);
    await inspector.press('Revert', changed);
    await inspector.press('Remove check', inspector.card('Must not equal'));
    await expect(inspector.panel).not.toContainText('unfinished');

    await page.getByRole('button', { name: 'Go to the whole table' }).click();
    await inspector.press('Parameters');
    await inspector.press('Add parameter');
    await inspector.field('Value of parameter').fill('41');
    await inspector.field('Name of parameter 1').fill('most');
    await page.keyboard.press('Enter');
    await inspector.press('Try again');
    await studio.expectValid(40, 100);
    await expect(page.getByText(/unfinished/i)).toHaveCount(0);
  });
});

test('an unfinished edit names the value that applies, and does not look like a pass', async ({ studio, page }) => {
  const inspector = new Inspector(page);
  const text = 'version: 1\ncolumns:\n  - { name: a, type: int64 }\n  - { name: b, type: int64 }\n';
  await studio.open(file('pair.schema.yaml', text), file('pair.csv', 'a,b\n1,2\n3,4\n'));
  await studio.expectValid(2, 2);
  await studio.column('a').click();
  await inspector.addCheck('Custom condition');
  await expect(studio.column('a').getByRole('img', { name: 'unfinished edit' })).toBeVisible();
  await expect(studio.problems).toContainText('An edit is unfinished');
  await studio.column('b').click();
  await expect(page.getByText('A new check for a is unfinished, and is not applied.')).toBeVisible();

  const card = await inspector.addCheck('At most');
  await card.getByRole('textbox').fill('30');
  await card.getByRole('textbox').fill('30x');
  await expect(card).toContainText('The last valid value, 30, still applies.');
  await studio.column('a').click();
  await expect(page.getByText('An edit to b is unfinished. The last valid value, 30, still applies.')).toBeVisible();
  await expect(page.getByRole('img', { name: 'no problems' })).toHaveCount(0);
  expect(await studio.yaml()).toContain('value: 30');
});

test('a column is mapped, declared, renamed, retyped, moved and removed with nothing lost unasked', async ({
  studio,
  page,
}) => {
  const inspector = await openSales(studio);
  await studio.column('qty').click();
  await inspector.choose('Source', 'Day No');
  await studio.expectValid(85, 100);
  expect(await studio.yaml()).toBe(`${schema}mapping:\n  mode: append\n  fields:\n    - { to: qty, from: Day No }\n`);
  await inspector.choose('Source', 'Matched by name');
  await studio.expectValid(90, 100);

  await studio.column('Day No').click();
  await inspector.press('Declare this column');
  await expect(inspector.panel.getByRole('button', { name: /Type$/ })).toContainText('Whole number');

  await studio.column('qty').click();
  await inspector.field('Name').fill('shop');
  await page.keyboard.press('Enter');
  await expect(inspector.panel).toContainText('There is already a column "shop"');
  await inspector.field('Name').fill('units');
  await page.keyboard.press('Enter');
  await expect(inspector.panel.getByRole('heading', { level: 2 })).toHaveText('units');
  await inspector.press('Move up');
  await expect(inspector.card('In range')).toContainText('10 fail');
  const text = await studio.yaml();
  expect(text).toContain('int64\n  # Never negative\n  - name: units\n    type: int64\n    aliases: [qty]\n');
  expect(text).toContain('expr: units < 1000');

  await inspector.choose('Type', 'Text');
  await expect(page.getByRole('dialog')).toContainText('units must be between 1 and 90');
  await inspector.press('Cancel', page.getByRole('dialog'));
  await inspector.choose('Type', 'Exact decimal');
  await inspector.field('After the point').fill('0');
  await inspector.field('Digits in all').fill('1');
  await studio.expectValid(9, 100);

  await inspector.press('Remove column');
  await expect(page.getByRole('dialog')).toContainText('must satisfy units < 1000');
  await inspector.press('Remove them all', page.getByRole('dialog'));
  await studio.expectValid(100, 100);
  expect(await studio.yaml()).not.toContain('units');
});

test('an inherited column is overridden, and a nested field has its own form', async ({ studio, page }) => {
  const inspector = new Inspector(page);
  const base = 'version: 1\ncolumns:\n  - { name: buyer, type: struct, fields: [{ name: age, type: int64 }] }\n';
  await studio.open(file('base.schema.yaml', base));
  await studio.open(
    file('own.schema.yaml', 'version: 1\nextends: base.schema.yaml\n'),
    file('buyers.jsonl', '{"buyer":{"age":3}}\n{"buyer":{"age":null}}\n'),
  );
  await studio.expectValid(1, 2);
  await studio.column('buyer').click();
  await expect(inspector.field('Name')).toBeDisabled();
  await inspector.press('Override here');
  await inspector.press('age int64');
  await inspector.tick('May be empty');
  await studio.expectValid(2, 2);
  await inspector.field('Name').fill('years');
  await page.keyboard.press('Enter');
  await expect(inspector.panel.getByRole('heading', { level: 2 })).toHaveText('buyer.years');
  expect(await studio.yaml()).toContain('aliases: [age]');
});
