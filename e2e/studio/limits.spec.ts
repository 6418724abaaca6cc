import { rm, truncate, writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, file, test } from './support/fixture.ts';
import { membersCsv, membersSchema, openMembers } from './support/members.ts';
import { menuItem } from './support/studio.ts';
import { workersOf } from './support/workers.ts';

interface Tap {
  /** While it is set, statements wait, so that a phase lasts for as long as a test needs. */
  held?: (() => void)[] | undefined;
  /** Is run ahead of the next statement that loads rows. */
  ahead: string;
  tables: Set<string>;
}

declare const tap: Tap;

/** Comes between DuckDB and the statements that are sent to it. */
async function tapDatabase(page: Page) {
  const { database } = await workersOf(page);
  if (!database) throw new Error('The database has no worker.');
  await database.evaluate(() => {
    const made: Tap = { ahead: '', tables: new Set() };
    const answer = self.onmessage as (event: MessageEvent) => unknown;
    const onmessage = (event: MessageEvent): unknown => {
      if (event.data.type !== 'START_PENDING_QUERY') return answer(event);
      const sql: string = event.data.data[1];
      const [, verb, table = ''] = /^(CREATE|DROP)[A-Z ]* TABLE (?:IF EXISTS )?(\S+)/.exec(sql) ?? [];
      if (verb) made.tables[verb === 'CREATE' ? 'add' : 'delete'](table);
      if (sql.startsWith('INSERT')) [event.data.data[1], made.ahead] = [made.ahead + sql, ''];
      return made.held ? made.held.push(() => answer(event)) : answer(event);
    };
    Object.assign(self, { tap: made, onmessage });
  });
  return database;
}

const cancelButton = (page: Page) =>
  page.getByRole('region', { name: 'Work in progress' }).getByRole('button', { name: 'Cancel' });

test('after a lack of memory or a killed worker, the engine restarts and the schema is kept', async ({
  studio,
  page,
}) => {
  await openMembers(studio);
  const database = await tapDatabase(page);
  await database.evaluate(() => {
    tap.ahead = `SET memory_limit = '100kB';`;
  });
  await studio.open(file('members.csv', membersCsv));
  await expect(page.getByRole('alert')).toContainText('The engine ran out of memory. It has been restarted');
  await page.getByRole('button', { name: 'Load members.csv again' }).click();
  await studio.expectValid(2, 4);

  // No event tells of this. The engine's worker learns of it and ends too, so both watches are tried.
  await (await workersOf(page)).database?.evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByRole('alert')).toContainText('The engine stopped unexpectedly. It has been restarted');
  expect(await studio.yaml()).toBe(membersSchema);
});

test('too large a file and each cancelled phase leave the open work, and old files are freed', async ({
  studio,
  page,
  context,
}) => {
  await openMembers(studio);
  const database = await tapDatabase(page);

  await test.step('too large a file', async () => {
    const path = test.info().outputPath('huge.csv');
    await writeFile(path, membersCsv + '5,more,50\n'.repeat(200_000));
    // The rest is a hole, which takes no room on disk.
    await truncate(path, 3 * 2 ** 30);
    await studio.open(path);
    const refusal = page.getByRole('alert').filter({ hasText: 'huge.csv' });
    await expect(refusal).toContainText(/has 3 GB\. The limit in the browser is 2 GB\..*schema-studio validate.*Spark/);
    await rm(path);
    await refusal.getByRole('button').click();
  });

  await test.step('a sheet that takes for ever', async () => {
    await context.route('**/workbook-main*', async (route) => {
      const response = await route.fetch();
      const endless = `Blob.prototype.arrayBuffer = () => { console.log('parsing'); for (;;); };`;
      await route.fulfill({ response, body: `${endless}${await response.text()}` });
    });
    const parsing = page.waitForEvent('console', (message) => message.text() === 'parsing');
    await studio.open(file('slow.xlsx', 'PK\x03\x04'));
    await parsing;
    await cancelButton(page).click();
    await studio.expectValid(2, 4);
    await expect.poll(() => page.workers().length).toBe(2);
  });

  await test.step('writing, drafting and checking', async () => {
    const whileHeld = async (work: () => Promise<void>): Promise<void> => {
      await database.evaluate(() => {
        tap.held = [];
      });
      await work();
      await database.evaluate(() => {
        for (const release of tap.held ?? []) release();
        tap.held = undefined;
      });
    };
    await studio.open(file('next.csv', membersCsv));
    await expect(page.getByText('next.csv is checked')).toBeVisible();
    await studio.expectValid(2, 4);
    await whileHeld(async () => {
      await page.getByRole('button', { name: 'Download these rows' }).click();
      await menuItem(page, 'JSON Lines').click();
      await cancelButton(page).click();
      await expect(cancelButton(page)).toBeHidden();
      await page.getByRole('button', { name: 'Draft a new schema from it' }).click();
      await cancelButton(page).click();
      await studio.open(file('members.schema.yaml', membersSchema.replace('min: 18', 'min: 16')));
      await page.getByRole('button', { name: 'Cancel the check' }).click();
      await expect(studio.verdict).toHaveText('The check was cancelled');
      await expect(studio.passes).toHaveCount(0);
    });
    await page.getByRole('button', { name: 'Check again' }).click();
    await studio.expectValid(3, 4);
    await expect(page.getByText(/^Wrote /)).toHaveCount(0);
  });

  await test.step('twenty files in turn, the last without records', async () => {
    for (let count = 19; count >= 0; count--) {
      const records = Array.from({ length: count }, (_, id) => ({ id, note: 'n', age: 30 }));
      await studio.open(file(`day-${count}.json`, JSON.stringify(records)));
      await studio.expectValid(count, count);
    }
    await expect.poll(() => database.evaluate(() => tap.tables.size)).toBe(1);
  });
});
