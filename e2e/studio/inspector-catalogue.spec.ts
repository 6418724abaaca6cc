import { columnChecks, tableChecks } from '@schema-studio/schema';
import { expect, file, test } from './support/fixture.ts';
import { Inspector } from './support/inspector.ts';

const schema = `version: 1
columns:
  - { name: qty, type: int64 }
  - { name: shop, type: string }
  - { name: tags, type: list, items: { type: int64 } }
`;

/** `qty` runs from 1 to 10: five rows in north, three in south and two in west. The first four have no tags. */
const rows = Array.from({ length: 10 }, (_, index) => ({
  qty: index + 1,
  shop: index < 5 ? 'north' : index < 8 ? 'south' : 'west',
  tags: index < 4 ? [] : [index],
}));

/** What is entered in each field, and what the card then says. A list is entered entry by entry. */
type Case = readonly [fields: Record<string, string | string[] | { choose: string }>, says: string | RegExp];

const onColumns: Record<keyof typeof columnChecks, readonly [column: string, ...Case]> = {
  in_range: ['qty', { Minimum: '2', Maximum: '8' }, '3 fail'],
  greater_than: ['qty', { Value: '4' }, '4 fail'],
  greater_than_or_equal_to: ['qty', { Value: '4' }, '3 fail'],
  less_than: ['qty', { Value: '4' }, '7 fail'],
  less_than_or_equal_to: ['qty', { Value: '4' }, '6 fail'],
  not_equal_to: ['qty', { Value: '4' }, '1 fail'],
  notin: ['qty', { Values: ['1', '2'] }, '2 fail'],
  expr: ['qty', { Condition: '$value % 3 = 0' }, '7 fail'],
  equal_to: ['shop', { Value: 'west' }, '8 fail'],
  isin: ['shop', { Values: ['north', 'west'] }, '3 fail'],
  unique_values_eq: ['shop', { Values: ['north', 'south'] }, '2 fail'],
  str_length: ['shop', { Maximum: '5', Minimum: '5' }, '2 fail'],
  str_format: ['shop', { Format: { choose: 'uuid' } }, '10 fail'],
  str_fullmatch: ['shop', { Pattern: 'nor|west' }, '8 fail'],
  str_matches: ['shop', { Pattern: 'nor|out' }, '5 fail'],
  str_contains: ['shop', { Pattern: 'nor|out' }, '2 fail'],
  str_startswith: ['shop', { Text: 's' }, '7 fail'],
  str_endswith: ['shop', { Text: 'th' }, '2 fail'],
  list_length: ['tags', { Minimum: '1' }, '4 fail'],
};

const onTable: Record<keyof typeof tableChecks, Case> = {
  expr: [{ Condition: 'is_positive(qty - $least)' }, '3 fail'],
  unique: [{ Columns: ['shop', 'qty'] }, 'passes'],
  foreign_key: [{ Columns: ['shop'], 'In table': 'shops', 'Referenced columns': ['name'] }, '2 fail'],
  row_count: [{ Minimum: '11' }, 'fails'],
  aggregate: [{ Condition: 'count(*) >= $least', 'For each': ['shop'] }, '1 group fails'],
  two_sample_ttest: [
    { Column: 'qty', 'Grouped by': 'shop', 'Groups to compare': ['north', 'south'] },
    /passes.*north n = 5 · mean 3.*south n = 3 · mean 7.*t = -3\.873 · p = \S+ · df = 6/,
  ],
  one_sample_ttest: [{ 'Expected mean': '1' }, /fails.*t = 4\.7 · p = \S+ · df = 9/],
};

test('every check of the catalogues is added in its form, and counts what fails', async ({ studio, page }) => {
  test.slow();
  const inspector = new Inspector(page);
  const add = async (title: string, [fields, says]: Case): Promise<void> => {
    const card = await inspector.addCheck(title);
    for (const [label, value] of Object.entries(fields)) {
      const field = inspector.field(label, card);
      if (typeof value === 'string') await field.fill(value);
      else if ('choose' in value) await inspector.choose(label, value.choose, card);
      else {
        // A set starts with the values of the file, if their profile has come.
        for (let left = await card.getByRole('row').count(); label === 'Values' && left > 0; left--)
          await field.press('Backspace');
        await field.pressSequentially(`${value.join('\n')}\n`);
      }
      // An open list of choices hides the rest of the page from the accessibility tree.
      if (await page.getByRole('listbox').isVisible()) await page.keyboard.press('Tab');
    }
    await expect(card).toContainText(typeof says === 'string' ? new RegExp(`^${title} ?${says}`) : says);
  };
  await studio.open(file('sales.schema.yaml', schema), file('sales.json', JSON.stringify(rows)));
  await studio.expectValid(10, 10);
  await studio.fileMenu.click();
  await studio.choose(
    page.getByRole('button', { name: 'Add a second table' }),
    file('shops.csv', 'name,size\nnorth,1\nsouth,2\n'),
  );
  await expect(page.getByRole('dialog')).toContainText('shops.csv');
  await page.keyboard.press('Escape');

  await inspector.press('Parameters');
  await inspector.press('Add parameter');
  await inspector.field('Name of parameter 1').fill('least');
  await page.keyboard.press('Enter');
  await inspector.field('Value of least').fill('3');
  await inspector.press('Functions');
  await inspector.press('Add function');
  for (const [name, { title }] of Object.entries(tableChecks)) await add(title, onTable[name as keyof typeof onTable]);
  await inspector.press('Choose for Groups to compare');
  await expect(page.getByRole('menuitem')).toHaveText(['west']);
  await page.keyboard.press('Escape');
  await inspector.press('Remove check', inspector.card('Rule for totals'));
  await expect(inspector.card('Rule for totals')).toBeHidden();

  for (const [name, [column, ...entered]] of Object.entries(onColumns)) {
    if ((await inspector.panel.getByRole('heading', { level: 2 }).textContent()) !== column)
      await studio.column(column).click();
    await add(columnChecks[name as keyof typeof onColumns].title, entered);
  }

  await studio.open(file('april.csv', 'qty\n1\n'));
  await studio.columns.getByText('Whole table').click();
  await expect(inspector.card('Foreign key')).toContainText('a column is missing');
  await expect(inspector.card('Rule for each row')).toContainText('1 fail');
});
