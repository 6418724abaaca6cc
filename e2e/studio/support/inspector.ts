import { expect, type Locator, type Page } from '@playwright/test';
import { file, menuItem, type Studio } from './studio.ts';

export const schema = `# Sales of one week
version: 1
name: sales
columns:
  - name: id   # the till's number
    type: int64
  - name: shop
    type: string
  # Never negative
  - name: qty
    type: int64
    checks:
      - {check: in_range, min: 1, max: 90}  # by the crate
checks:
  - { check: expr, expr: qty < 1000 }
`;

/** 100 rows: `qty` runs from 1 to 100, with 50 in north, then 30 in south and 20 in west. */
const rows = Array.from({ length: 100 }, (_, index) => {
  const shop = index < 50 ? 'north' : index < 80 ? 'south' : 'west';
  return `${index + 1},${shop},${index + 1},${index % 7}`;
});

/** The inspector as a user sees it. */
export class Inspector {
  readonly page: Page;
  readonly panel: Locator;
  readonly code: Locator;
  readonly schemaErrors: Locator;
  readonly completions: Locator;

  constructor(page: Page) {
    this.page = page;
    this.panel = page.getByRole('region', { name: 'Inspector' });
    this.code = this.panel.locator('.view-lines');
    this.schemaErrors = this.panel.getByRole('region', { name: 'Errors in the YAML' });
    this.completions = page.locator('.suggest-widget.visible .label-name');
  }

  field(name: string, within: Locator = this.panel): Locator {
    return within.getByRole('textbox', { name, exact: true }).or(within.getByRole('combobox', { name, exact: true }));
  }

  card(title: string): Locator {
    return this.panel.getByRole('article', { name: title, exact: true });
  }

  async press(name: string | RegExp, within: Locator = this.panel): Promise<void> {
    await within.getByRole('button', { name }).click();
  }

  async choose(label: string, option: string, within: Locator = this.panel): Promise<void> {
    await this.press(new RegExp(`${label}$`), within);
    await this.page.getByRole('option', { name: option }).first().click();
  }

  async tick(label: string): Promise<void> {
    await this.panel.locator('label').getByText(label, { exact: true }).click();
  }

  async addCheck(title: string): Promise<Locator> {
    await this.press('Add check');
    await menuItem(this.page, title).click();
    const card = this.card(title).last();
    await expect(card.locator(':focus')).toHaveCount(1);
    return card;
  }

  async show(view: 'Form' | 'YAML'): Promise<void> {
    await this.panel.getByRole('radio', { name: view }).click();
    if (view === 'YAML') await expect(this.code).toBeVisible();
  }

  /** Puts the editor's cursor at the end of the line that has this text. */
  async goTo(text: string): Promise<void> {
    await this.code
      .locator('.view-line')
      .filter({ hasText: text })
      .click({ position: { x: 2, y: 8 } });
    await this.page.keyboard.press('End');
  }
}

export async function openSales(studio: Studio, text = schema, valid = 90): Promise<Inspector> {
  await studio.open(file('sales.schema.yaml', text), file('sales.csv', `id,shop,qty,Day No\n${rows.join('\n')}\n`));
  await studio.expectValid(valid, 100);
  return new Inspector(studio.page);
}
