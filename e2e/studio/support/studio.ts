import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';

export interface TestFile {
  readonly name: string;
  readonly mimeType: string;
  readonly buffer: Buffer;
}

export interface Saved {
  readonly name: string;
  readonly bytes: Buffer;
  readonly text: string;
}

export const file = (name: string, content: string | Uint8Array): TestFile => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

/** By its label alone: its name has its description too. */
export const menuItem = (page: Page, label: string): Locator =>
  page.getByRole('menuitem').getByText(label, { exact: true });

/** The studio as a user sees it. */
export class Studio {
  readonly page: Page;
  readonly verdict: Locator;
  /** Each green mark that says that the file, a column or a check passes. */
  readonly passes: Locator;
  readonly fileMenu: Locator;
  readonly grid: Locator;
  readonly columns: Locator;
  readonly problems: Locator;
  readonly notices: Locator;

  constructor(page: Page) {
    this.page = page;
    this.verdict = page.getByRole('status');
    this.passes = page
      .getByRole('img', { name: /^(The file is valid|no problems)$/ })
      .or(page.getByText(/^\s*(No problems|passes)$/));
    this.fileMenu = page.getByRole('banner').getByRole('button', { name: / · |^No data file/ });
    this.grid = page.getByRole('grid', { name: 'Rows' });
    this.columns = page.getByRole('tree', { name: 'Columns' });
    this.problems = page.getByRole('region', { name: 'Problems' });
    this.notices = page.getByRole('region', { name: 'Notices' });
  }

  /** Opens files together, as the file button does. A string is a path. */
  async open(...files: TestFile[] | string[]): Promise<void> {
    await this.page.locator('input[type=file]').first().setInputFiles(files);
  }

  /** To the first screen, where a file gets a draft of its own. */
  async goHome(): Promise<void> {
    await this.page.getByRole('button', { name: 'Schema Studio' }).click();
  }

  async openExample(title: string): Promise<void> {
    await this.page.getByRole('button', { name: title }).click();
  }

  /** Presses a button that asks for a file, and gives it one. */
  async choose(button: Locator, chosen: TestFile): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), button.click()]);
    await chooser.setFiles(chosen);
  }

  async paste(text: string): Promise<void> {
    await this.page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  async expectValid(valid: number, total: number): Promise<void> {
    await expect(this.verdict).toHaveText(
      `${valid.toLocaleString('en-US')} of ${total.toLocaleString('en-US')} rows valid`,
    );
  }

  /** A column's line in the columns panel. */
  column(name: string): Locator {
    return this.columns.getByRole('treeitem').filter({ has: this.page.getByTitle(name, { exact: true }) });
  }

  /** The cells of the grid's row that has this number. */
  cells(row: number): Locator {
    const number = this.page.getByRole('rowheader').getByText(String(row), { exact: true });
    return this.grid.getByRole('row').filter({ has: number }).getByRole('gridcell');
  }

  async download(action: () => Promise<unknown>): Promise<Saved> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    const bytes = await readFile(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  /** `format` is an item of the download menu. */
  async downloadRows(format: string): Promise<Saved> {
    await this.page.getByRole('button', { name: 'Download these rows' }).click();
    return this.download(() => menuItem(this.page, format).click());
  }

  /** The schema's text, exactly as it stands. */
  async yaml(): Promise<string> {
    await this.page.getByRole('button', { name: /^Schema: / }).click();
    const saved = await this.download(() => this.page.getByRole('menuitem', { name: 'Download the YAML' }).click());
    return saved.text;
  }
}
