import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { corpus, expect, file, test } from './support/fixture.ts';
import { Inspector } from './support/inspector.ts';

/** The Mapping view as a user sees it. */
class Mapping extends Inspector {
  readonly sources: Locator;
  readonly targets: Locator;
  readonly values: Locator;

  constructor(page: Page) {
    super(page);
    this.sources = page.getByRole('tree', { name: 'Source' });
    this.targets = page.getByRole('tree', { name: 'Target' });
    this.values = page.getByRole('table', { name: 'Values before and after' });
  }

  async open(): Promise<void> {
    await this.page.getByRole('banner').getByText('Mapping', { exact: true }).click();
  }

  source(path: string): Locator {
    return this.sources.getByRole('treeitem').filter({ has: this.page.getByTitle(path, { exact: true }) });
  }

  target(name: string): Locator {
    return this.targets.locator(`[data-target="${name}"]`);
  }

  link(from: string, to: string): Locator {
    return this.page.locator(`path[data-link="${from} → ${to}"]`);
  }

  async add(what: 'transform' | 'step', title: string): Promise<Locator> {
    await this.press(`Add ${what}`);
    await this.page.getByRole('menuitem').getByText(title, { exact: true }).click();
    await expect(this.page.getByRole('menu')).toBeHidden();
    return this.card(title);
  }

  /** Leaves the field, so that its list of options closes. */
  async enter(label: string, text: string, within?: Locator): Promise<void> {
    await this.field(label, within).fill(text);
    await this.page.keyboard.press('Tab');
    await expect(this.page.getByRole('listbox')).toBeHidden();
  }

  async rename(from: string, to: string): Promise<void> {
    await this.target(from).click();
    await this.field('Name').fill(to);
    await this.page.keyboard.press('Enter');
    await expect(this.target(to)).toBeVisible();
  }
}

test('flattens the earthquakes with the forms alone', async ({ studio, page }) => {
  const path = corpus('real/earthquakes.json');
  await studio.open(path);
  await studio.expectValid(1707, 1707);
  const mapping = new Mapping(page);
  await mapping.open();
  for (const source of [
    'id',
    'properties.mag',
    'properties.time',
    'geometry.coordinates[0]',
    'geometry.coordinates[1]',
  ]) {
    await page.getByRole('searchbox', { name: 'Filter the source' }).fill(source);
    await mapping.source(source).click();
  }
  await page.getByRole('button', { name: 'New schema of only these' }).click();
  await mapping.rename('mag', 'magnitude');
  await mapping.rename('coordinates_0', 'longitude');
  await mapping.rename('coordinates_1', 'latitude');
  await mapping.target('time').click();
  await mapping.choose('Type', 'Instant in UTC');
  await studio.expectValid(0, 1707);
  await mapping.press('Accept', mapping.card('Suggestion: Read milliseconds since 1970'));
  await studio.expectValid(1707, 1707);
  await expect(mapping.values.getByRole('cell').nth(1)).toHaveText('2018-02-07T01:26:13.84Z');

  await page.getByRole('radio', { name: 'Valid' }).click();
  const rows = (await studio.downloadRows('JSON Lines')).text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { features } = JSON.parse(await readFile(path, 'utf8'));
  expect(rows.map((row) => ({ ...row, time: Date.parse(row.time) }))).toEqual(
    features.map(({ id, properties: { mag, time }, geometry: { coordinates } }) => ({
      ...{ id, magnitude: mag, time },
      ...{ longitude: coordinates[0], latitude: coordinates[1] },
    })),
  );
});

const target = `version: 1
name: orders
columns:
  - { name: id, type: int64 } # the shop's own
  - { name: ordered_on, type: date }
  - { name: is_paid, type: boolean }
  - { name: weight, type: float64 }
  - { name: region, type: string }
  - name: buyer
    type: struct
    fields:
      - { name: handle, type: string }
`;
const orders = `id,Order Date,Paid,g,zone,who,old who
1,31.01.2024,Y,1 500,n,u1,
2,01.02.2024,N,heavy,s,,u2
3,02.02.2024,Y,250,n,u3,
`;

test('links by drag, key and suggestion, chains transforms, and shows errors in place', async ({ studio, page }) => {
  await studio.open(file('orders.schema.yaml', target), file('orders.csv', orders));
  const mapping = new Mapping(page);
  await mapping.open();
  await page.getByRole('button', { name: 'Edit orders itself' }).click();
  await expect(mapping.link('id', 'id')).toHaveAttribute('data-kind', 'name');
  await expect(mapping.target('weight')).toContainText('unfilled');
  await expect(mapping.source('g')).toContainText('unused');

  await page.getByRole('button', { name: 'Suggest', exact: true }).click();
  await expect(mapping.card('Suggestion: Order Date to ordered_on')).toContainText(/%d.%m.%Y.*all 3 values pass/);
  await mapping.press('Accept all');
  await expect(mapping.link('Paid', 'is_paid')).toHaveAttribute('data-kind', 'field');

  await mapping.source('g').dragTo(mapping.target('weight'));
  await expect(mapping.link('g', 'weight')).toBeAttached();
  await mapping.add('transform', 'To number');
  await expect(await mapping.add('transform', 'Upper case')).toContainText(
    'works on text, but here it would get numbers',
  );
  await mapping.press('Put it earlier');
  await expect(mapping.target('weight')).toContainText('Upper case › To number');
  await mapping.press('Remove Upper case');
  await mapping.enter('Multiply by', '0.001', await mapping.add('transform', 'Scale'));
  await expect(mapping.values.getByRole('row')).toHaveText([/Before/, /2heavydoes not fit/, /11 5001.5$/, /32500.25$/]);
  await mapping.target('weight').getByRole('img', { name: '1 failure' }).click();
  await expect(studio.grid.getByRole('rowheader')).toHaveText(['2']);
  await expect(studio.cells(2).nth(3)).toContainText('heavy');
  await expect(studio.cells(2).nth(1)).toHaveText('2024-02-01');

  await mapping.target('region').click();
  await mapping.enter('From', 'zome');
  await expect(mapping.panel).toContainText('The source has no "zome".');
  await mapping.press('Use the nearest, zone');
  await expect(mapping.values).toBeVisible();
  const table = await mapping.add('transform', 'Value table');
  await expect(mapping.field('from 2', table)).toHaveValue('s');
  await mapping.enter('to 1', 'north', table);
  await mapping.press('Move earlier', await mapping.add('transform', 'Trim'));

  await mapping.sources.focus();
  for (const key of ['End', 'ArrowUp', 'Enter', 'Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.keyboard.press('End');
  await page.keyboard.press('Shift+Enter');
  await studio.expectValid(2, 3);

  await mapping.press('Back to the whole mapping');
  const join = await mapping.add('step', 'Look up in a table');
  await studio.choose(
    join.getByRole('button', { name: 'Open a second file' }),
    file('zones.csv', 'zone,tax\nn,1\nn,2\n'),
  );
  await expect(mapping.field('Table', join)).toHaveValue('zones');
  await mapping.enter('Match on', 'zone', join);
  await expect(join.getByRole('button', { name: /2 rows.*has a key that repeats in zones/ })).toBeVisible();
  await mapping.press('Remove Look up in a table');
  await mapping.enter('Keep rows where', 'id <> 2', await mapping.add('step', 'Filter rows'));
  await studio.expectValid(2, 2);
  await mapping.press('Show 1 removed');
  await expect(page.getByRole('dialog').getByRole('row').last()).toContainText('heavy');
  await page.keyboard.press('Escape');

  await page.getByRole('radio', { name: 'Valid' }).click();
  expect(JSON.parse((await studio.downloadRows('JSON')).text)[0]).toEqual({
    ...{ id: 1, ordered_on: '2024-01-31', is_paid: true, weight: 1.5, region: 'north' },
    buyer: { handle: 'u1' },
  });
  const yaml = await studio.yaml();
  expect(yaml).toContain(target);
  expect(yaml).toContain('{ to: buyer.handle, from: [who, old who] }');
  expect(yaml).toMatch(/transform: trim.*transform: map_values/s);
});

test('opens the two examples, and fills columns in the other ways', async ({ studio, page }) => {
  const mapping = new Mapping(page);
  await studio.openExample('Two suppliers, one target');
  await studio.expectValid(47, 48);
  await page.getByRole('button', { name: 'Open supplier B' }).click();
  await studio.expectValid(46, 48);
  await expect(mapping.link('Warengruppe', 'category')).toBeAttached();

  await page.getByRole('banner').getByRole('button').first().click();
  await studio.openExample('Nested events to a table');
  await studio.expectValid(212, 216);
  await mapping.source('shop.position[1]').click();
  await page.getByRole('button', { name: 'Add as columns' }).click();
  await expect(mapping.values).toContainText('52.52');
  await mapping.panel.getByRole('radio', { name: 'Expression' }).click();
  await mapping.enter('Expression', 'shop.position[0] * 2');
  await expect(mapping.values).toContainText('26.81');
  await mapping.target('quantity').click();
  await mapping.panel.getByRole('radio', { name: 'Constant' }).click();
  await mapping.enter('Value in every row', '1');
  await studio.expectValid(214, 216);
  await mapping.target('sold_at').click();
  await mapping.choose('If it does not fit', 'nullify');
  await expect(mapping.panel).toContainText('became null');

  await test.step('an unfinished source, transform and step are kept', async () => {
    const transform = await mapping.add('transform', 'Expression');
    await transform.getByRole('textbox').fill('value +');
    await mapping.target('total').click();
    await mapping.panel.getByRole('radio', { name: 'Expression' }).click();
    await mapping.enter('Expression', '1 +');
    await mapping.press('Back to the whole mapping');
    const step = await mapping.add('step', 'Filter rows');
    await step.last().getByRole('textbox').fill('1 >');

    await page.getByRole('button', { name: 'Go to the mapping of total' }).click();
    await expect(mapping.field('Expression')).toHaveValue('1 +');
    await mapping.panel.getByRole('radio', { name: 'Source' }).click();
    await page.getByRole('button', { name: 'Go to the mapping of sold_at' }).click();
    await expect(transform.getByRole('textbox')).toHaveValue('value +');
    await mapping.press('Remove Expression');
    await page.getByRole('button', { name: 'Go to the whole mapping' }).click();
    await expect(step.filter({ hasText: 'unfinished' }).getByRole('textbox')).toHaveValue('1 >');
    await mapping.press('Remove', step.last());
    await expect(page.getByText(/unfinished/i)).toHaveCount(0);
  });

  await mapping.enter('Group by', 'shop.country');
  await mapping.target('total').click();
  await mapping.choose('Aggregate', 'sum');
  await expect(mapping.target('total')).toContainText('sum');
  await studio.expectValid(4, 4);
});
