import type { Locator, Page } from '@playwright/test';
import { expect, file, test } from './support/fixture.ts';
import { Inspector } from './support/inspector.ts';
import type { Studio, TestFile } from './support/studio.ts';

const ddl = 'CREATE TABLE orders (id integer PRIMARY KEY, qty integer NOT NULL, boxes integer NOT NULL, note text);';
const orders = file('orders.csv', 'id,qty,boxes,note\n1,5,1,\n2,0,1,late\n3,7,0,\n4,900,2,\n');

const dirtyRows = Array.from({ length: 200 }, (_, index) => {
  const status = index === 5 ? 'payed' : ['paid', 'open'][index % 2];
  return `${index + 1},${status},${index === 7 ? 'two' : index % 9}`;
});
const dirty = file('dirty.csv', `id,status,qty\n${dirtyRows.join('\n')}\n`);

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Runs the palette's first match for `words`, which must be `label`. */
async function command(page: Page, words: string, label: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+k');
  const search = page.getByRole('combobox', { name: 'Find a command' });
  await expect(search).toBeFocused();
  await page.keyboard.type(words);
  await expect(page.locator('[role=option][data-focused]')).toContainText(label);
  await page.keyboard.press('Enter');
  await expect(search).toBeHidden();
}

/** Chooses from the open menu by typing the item's first word. */
async function choose(page: Page, word: string): Promise<void> {
  const focused = page.locator('[role=menuitem]:focus');
  await expect(focused).toBeVisible();
  await page.keyboard.type(word);
  await expect(focused).toContainText(word);
  await page.keyboard.press('Enter');
}

const expectFocusIn = (panel: Locator) => expect(panel.and(panel.page().locator(':focus-within'))).toBeVisible();

async function openFile(page: Page, chosen: TestFile): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await command(page, 'open', 'Open a file');
  await (await chooser).setFiles(chosen);
}

async function cleanDirtyFile(studio: Studio): Promise<void> {
  const { page } = studio;
  await openFile(page, dirty);
  await studio.expectValid(198, 200);
  const fixAll = studio.problems.getByRole('button', { name: 'Fix all' });
  await expect(fixAll).toBeEnabled();
  await command(page, 'fix all', 'Go to the problems');
  await expect(fixAll).toBeFocused();
  await press(page, 'Enter');
  await expect(page.getByRole('button', { name: 'Done' })).toBeFocused();
  await press(page, 'Enter');
  await studio.expectValid(199, 200);

  await command(page, 'rejected', 'Show rejected rows');
  await expect(studio.cells(1)).toHaveCount(0);
  await expect(studio.cells(8).last()).toHaveText('two');
  await command(page, 'edit cell', 'Go to the rows');
  await expect(studio.grid).toBeFocused();
  await press(page, 'ControlOrMeta+End', 'F2');
  await expect(studio.grid.getByRole('textbox')).toBeFocused();
  await press(page, 'ControlOrMeta+a', '2', 'Enter');
  await studio.expectValid(200, 200);
  const clean = await studio.download(() => command(page, 'clean', 'Download the clean file'));
  expect(clean.text).toMatch(/^6,paid,5\s+7,paid,6\s+8,open,2\s/m);
}

async function tightenPastedSchema(studio: Studio): Promise<void> {
  const { page } = studio;
  const inspector = new Inspector(page);
  await studio.paste(ddl);
  await expect(studio.column('qty')).toBeVisible();
  await openFile(page, orders);
  await studio.expectValid(4, 4);

  await press(page, 'F6');
  await expectFocusIn(page.getByRole('banner'));
  await press(page, 'F6');
  await expect(studio.columns).toBeFocused();
  await press(page, 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(inspector.field('Name')).toBeFocused();
  await expect(inspector.field('Name')).toHaveValue('qty');
  await command(page, 'add check', 'Add a check to qty');
  await choose(page, 'In');
  await expect(inspector.field('Minimum')).toBeFocused();
  await press(page, 'Tab');
  await page.keyboard.type('50');
  await studio.expectValid(3, 4);

  await press(page, 'Shift+F6');
  await expectFocusIn(studio.problems);
  await press(page, 'Shift+F6');
  await expectFocusIn(studio.grid);
  await command(page, 'go columns', 'Go to the columns');
  await expect(studio.columns).toBeFocused();
  await press(page, 'Shift+ArrowDown');
  await expect(inspector.panel.getByRole('heading', { name: '2 columns' })).toBeVisible();
  await command(page, 'add check', 'Add a check to 2 columns');
  await choose(page, 'Greater');
  await expectFocusIn(inspector.panel.getByRole('form'));
  await page.keyboard.type('0');
  await press(page, 'Enter');
  await studio.expectValid(1, 4);
  await press(page, 'ControlOrMeta+z');
  await studio.expectValid(3, 4);
  await expect(page.getByRole('region', { name: 'Messages' })).toBeEmpty();

  await press(page, '?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('F6');
  await press(page, 'Escape');
  await expect(page.getByRole('dialog')).toBeHidden();

  await command(page, 'export json schema', 'JSON Schema');
  await expectFocusIn(page.getByRole('listbox', { name: 'Format' }));
  const download = page.getByRole('dialog').getByRole('button', { name: 'Download' });
  for (let tabs = 0; tabs < 5 && !(await download.evaluate((button) => button.matches(':focus'))); tabs++)
    await press(page, 'Tab');
  const saved = await studio.download(() => press(page, 'Enter'));
  expect(saved.text).toMatch(/"maximum": 50/);
  expect(saved.text).not.toContain('exclusiveMinimum');
}

test('two walks by keyboard alone', async ({ studio, page }) => {
  const startEmpty = page.getByRole('button', { name: 'Start empty' });
  await expect(startEmpty).toBeVisible();
  await test.step('paste the DDL, open a file, tighten its checks, export', () => tightenPastedSchema(studio));
  await press(page, 'Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await command(page, 'first screen', 'First screen');
  await expect(startEmpty).toBeVisible();
  await test.step('open a dirty file, fix its cells, download the clean file', () => cleanDirtyFile(studio));
});

test('on a phone: one column with tabs, the verdict in view, nothing covered, and the manual', async ({
  studio,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const tab = (name: string) => page.getByRole('tab', { name });
  const expectFit = async (screen: Page): Promise<void> => {
    const scrolling = await screen.evaluate(() =>
      [...document.querySelectorAll('html, #root > div > div, header, main, [role=tablist], [role=tabpanel]')]
        .filter((element) => element.scrollWidth > element.clientWidth)
        .map((element) => element.outerHTML.slice(0, 100)),
    );
    expect(scrolling).toEqual([]);
  };
  await expect(page.getByRole('button', { name: 'Start empty' })).toBeVisible();
  await expectFit(page);
  await page.getByRole('button', { name: 'Start empty' }).click();
  await expect(page.getByRole('button', { name: 'Schema: untitled' })).toBeVisible();
  await studio.goHome();
  await studio.openExample('Orders with faults');
  await studio.expectValid(4_770, 4_820);
  for (const name of ['Mapping', 'Compare', 'Schema', 'Rows', 'Columns', 'Problems']) {
    await tab(name).click();
    await expect(page.getByRole('tabpanel', { name }).getByRole('region').first()).toBeVisible();
    await expect(studio.verdict).toBeInViewport({ ratio: 1 });
    await expectFit(page);
  }
  await studio.problems
    .getByRole('button', { name: /appears more than once/ })
    .first()
    .click();
  await expect(tab('Rows')).toHaveAttribute('aria-selected', 'true');

  await studio.open(file('empty.csv', ''));
  const message = page.getByRole('region', { name: 'Messages' });
  await expect(message).toContainText('empty');
  const [work, strip] = [await page.getByRole('main').boundingBox(), await message.boundingBox()];
  expect(strip.y).toBeGreaterThanOrEqual(work.y + work.height - 1);
  await tab('Columns').click();
  await studio.column('quantity').click();
  await new Inspector(page).field('Maximum').fill('60');
  await expect(message).toBeEmpty();

  await page.getByRole('button', { name: 'Help' }).click();
  const [manual] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('menuitem', { name: 'Manual' }).click(),
  ]);
  await manual.setViewportSize({ width: 390, height: 844 });
  await expect(manual.getByRole('main').getByRole('img').first()).not.toHaveJSProperty('naturalWidth', 0);
  await manual.getByRole('navigation').getByRole('link', { name: 'Keyboard' }).click();
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('Keyboard');
  await expectFit(manual);
});
