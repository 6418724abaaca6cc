import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, file, test } from './support/fixture.ts';
import { Inspector } from './support/inspector.ts';
import { membersCsv, membersSchema, openMembers } from './support/members.ts';
import { Studio } from './support/studio.ts';

const fixture = (name: string): string => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const [books, base] = JSON.parse(fixture('saved-format-1.json'));

const listOf = (page: Page) => page.getByRole('region', { name: 'Saved schemas' });
const names = (page: Page) => listOf(page).locator('strong');
const goHome = (page: Page) => page.getByRole('button', { name: 'Schema Studio' }).click();
const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).click();
const savedToDisk = async (studio: Studio) => {
  await expect(studio.page.getByRole('button', { name: /^Schema: / })).toBeVisible();
  return (await studio.download(() => studio.page.keyboard.press('ControlOrMeta+s'))).text;
};

async function describe(page: Page, text: string): Promise<void> {
  const inspector = new Inspector(page);
  await expect(inspector.panel.getByText('Documentation')).toBeVisible();
  if (!(await inspector.field('Description').isVisible())) await inspector.panel.getByText('Documentation').click();
  await inspector.field('Description').fill(text);
}

/** Gives all the stored records, after storing these as another tab would, but without telling this one. */
const stored = (page: Page, ...added: object[]) =>
  page.evaluate(async (records) => {
    const done = <Result>(request: IDBRequest<Result>) =>
      new Promise<Result>((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('schema-studio'));
    const writing = database.transaction('schemas', 'readwrite').objectStore('schemas');
    for (const record of records) writing.put(record);
    return done(database.transaction('schemas').objectStore('schemas').getAll());
  }, added);

test('typing survives a reload and a close, and the list manages it', async ({ studio, page, context }) => {
  let persistRequests = 0;
  await context.exposeFunction('notePersist', () => ++persistRequests > 0);
  await context.addInitScript('if (navigator.storage) navigator.storage.persist = () => notePersist()');
  await openMembers(studio);
  await page.reload();
  await studio.choose(page.getByRole('button', { name: 'Reopen members.csv' }), file('members.csv', membersCsv));
  await studio.expectValid(2, 4);
  expect(await stored(page)).toEqual([]);

  const inspector = new Inspector(page);
  await inspector.show('YAML');
  await inspector.goTo('name: members');
  // With the saver's timer held, only what the page does as it closes can keep these keys.
  await page.evaluate(() => Object.assign(window, { setTimeout: () => 1 }));
  await page.keyboard.type(': x');
  await page.reload();
  const broken = membersSchema.replace('members', 'members: x');
  expect(await savedToDisk(studio)).toBe(broken);
  expect(await stored(page)).toMatchObject([{ format: 1, text: broken, data: { name: 'members.csv' } }]);
  expect(
    JSON.stringify([await stored(page), await page.evaluate(() => [{ ...localStorage }, { ...sessionStorage }])]),
  ).not.toContain('SUM');
  await page.close();

  const next = await context.newPage();
  await next.goto('./');
  await press(next, 'Rename members');
  await next.keyboard.type('club\n');
  await press(next, 'Duplicate club');
  await expect(names(next)).toHaveText(['club-copy', 'club']);
  await press(next, /^Delete club$/);
  await expect(names(next)).toHaveText(['club-copy']);
  await press(next, 'Undo');
  await expect(names(next)).toHaveText(['club-copy', 'club']);
  await names(next).last().click();
  expect(await savedToDisk(new Studio(next))).toBe(broken);

  // Persistent storage is asked for at the first edit that a page stores, and not again.
  expect(persistRequests).toBe(0);
  await new Inspector(next).show('YAML');
  await new Inspector(next).goTo('name: members');
  for (const ending of ['xy', 'xyz']) {
    await next.keyboard.type(ending.slice(-1));
    await expect.poll(async () => JSON.stringify(await stored(next))).toContain(`members: ${ending}`);
  }
  expect(persistRequests).toBe(1);
});

test('format 1 of records, of the journal and of links opens, and a newer one is left alone', async ({
  studio,
  page,
}) => {
  const newer = { format: 2, id: 'z9', name: 'later', parts: [1] };
  await expect
    .poll(() => page.evaluate(() => indexedDB.databases()))
    .toContainEqual({ name: 'schema-studio', version: 1 });
  await stored(page, books, base, newer);
  await page.evaluate(
    (entry) => localStorage.setItem('schema-studio:unsaved:w3', entry),
    fixture('journal-format-1.json'),
  );
  await page.reload();
  await expect(names(page)).toHaveText(['Bücher', 'base', 'notes', 'later']);
  await expect(listOf(page)).toContainText('in format 2. This one reads format 1.');
  await names(page).first().click();
  await expect(studio.column('id')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Reopen books.csv' })).toBeVisible();
  expect(await savedToDisk(studio)).toBe(books.text);

  await press(page, /^Schema: /);
  await page.getByRole('menuitem', { name: 'Share a link' }).click();
  await press(page, 'Copy the link');
  await expect(page.getByText('The link is copied.')).toBeVisible();
  const made = await page.evaluate(() => navigator.clipboard.readText());
  expect(await stored(page)).toEqual([books, base, expect.objectContaining({ text: 'version: 1\ncolumns: [' }), newer]);

  for (const link of [made, `./${fixture('link-format-1.txt').trim()}`]) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(studio.column('id')).toBeVisible();
    expect([await savedToDisk(studio), new URL(page.url()).hash]).toEqual([books.text, '']);
  }
  await page.goto(made.slice(0, -30));
  await expect(page.getByRole('alert')).toContainText('It is cut short. Its last 30 characters are missing.');
});

test('a second tab follows, and texts that cross are both kept', async ({ studio, page, context }) => {
  await studio.open(file('members.schema.yaml', membersSchema));
  await describe(page, 'first');
  const other = await context.newPage();
  await other.goto('./');
  await names(other).click();
  await describe(other, 'second');
  await expect(page.getByText('members was changed in another tab, and has been updated here.')).toBeVisible();
  await expect(new Inspector(page).field('Description')).toHaveValue('second');
  await other.close();

  const [record] = await stored(page);
  await stored(page, { ...record, text: record.text.replace('second', 'theirs') });
  await describe(page, 'mine');
  await press(page, 'Compare them');
  await expect(page.getByText('description changes from "theirs" to "mine"')).toBeVisible();
  await goHome(page);
  await expect(names(page)).toHaveText(['members', 'members']);
});

test('full or unavailable storage is reported, with a download', async ({ studio, page, context }) => {
  await studio.open(file('members.schema.yaml', membersSchema));
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await describe(page, 'kept');
  await expect(page.getByRole('alert')).toContainText("Your work is not being saved. This browser's storage is full.");

  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(page.getByRole('alert')).toContainText(
    "Your work is not being saved. This browser's storage is not available.",
  );
  expect((await studio.download(() => press(page, 'Download the schema'))).text).toContain('description: kept');

  // What the page could not store, it leaves for the next one that can.
  await page.goto('about:blank');
  const next = await context.newPage();
  await next.goto('./');
  await expect(names(next)).toHaveText(['members']);
  expect(await stored(next)).toMatchObject([{ text: expect.stringContaining('description: kept') }]);
});
