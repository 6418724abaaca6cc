import { gzipSync } from 'node:zlib';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { corpus, expect, file, test } from './support/fixture.ts';

test('a real file of each format opens, and its draft accepts it', async ({ studio }) => {
  const files = [
    ['real/unemployment.tsv', 3_218, 'tab'],
    ['real/de_einkommensteuer_2022.csv', 4_600, 'Windows-1252 · semicolon'],
    ['real/earthquakes.json', 1_707, 'JSON · features'],
    ['real/gsm8k_test.jsonl', 1_319, 'JSON Lines'],
    ['parquet/alltypes_tiny_pages.parquet', 7_300, 'Parquet'],
    ['frictionless/tables/table-infer-boolean.xlsx', 2, 'Excel'],
  ] as const;
  for (const [path, rows, reading] of files) {
    await studio.open(corpus(path));
    await studio.expectValid(rows, rows);
    await expect(studio.fileMenu).toContainText(reading);
    await expect(studio.cells(1).first()).not.toBeEmpty();
    await studio.goHome();
  }
});

test('Arrow, gzip and a pasted table open, and dropped JSON tells null, absent and empty text apart', async ({
  studio,
  page,
}) => {
  const arrow = tableToIPC(tableFromArrays({ id: [1, 2, 3], city: ['Oslo', null, 'Bodø'] }), { format: 'file' });
  await studio.open(file('cities.arrow', arrow ?? ''));
  await studio.expectValid(3, 3);
  await expect(studio.cells(2)).toHaveText(['2', 'null']);

  await studio.open(file('cities.csv.gz', gzipSync('id,city\n1,Oslo\n2,Bodø\n')));
  await studio.expectValid(2, 2);
  await expect(studio.fileMenu).toContainText('gzip');

  await page.getByRole('heading', { name: 'Problems' }).click();
  await studio.paste('id\tcity\r\n3\tOslo\r\n');
  await studio.expectValid(1, 1);
  await expect(studio.cells(1)).toHaveText(['3', 'Oslo']);

  await studio.goHome();
  const lines = ['{"a":null,"user":{"n":1,"id":9007199254740993}}', '{"user":{"id":2}}', '{"a":"","user":{"id":3}}'];
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'events.jsonl'));
    return transfer;
  }, lines.join('\n'));
  await page.getByRole('heading', { name: 'Schema Studio' }).dispatchEvent('dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.getByRole('heading', { name: 'Schema Studio' }).dispatchEvent('drop', { dataTransfer });
  await studio.expectValid(3, 3);
  await expect(studio.cells(1)).toHaveText(['null', '{n: 1, id: 9007199254740993}']);
  await expect(studio.cells(2).first()).toHaveText('absent');
  await expect(studio.cells(3).first()).toHaveText('""');
  await expect(studio.column('user.id')).toHaveAttribute('aria-level', '2');
  await studio.column('user.id').click();
  await expect(studio.cells(1).last()).toHaveText('{id: 9007199254740993, …}');
});

test('what was skipped or is ambiguous is shown, and an override is written, redrafted and undone', async ({
  studio,
  page,
}) => {
  await studio.open(file('sales.csv', 'Sales in March\n\nid;city\n1;Oslo\n2;Bergen\n3;Bodø\n'));
  await studio.expectValid(3, 3);
  await studio.fileMenu.click();
  const panel = page.getByRole('dialog', { name: 'Data files' });
  await expect(panel).toContainText('Sales in March');
  await expect(panel.getByRole('button', { name: /Delimiter/ })).toHaveText('Semicolon (detected)');
  await panel.getByRole('button', { name: /Header/ }).click();
  await page.getByRole('option', { name: 'None' }).click();
  await expect(panel).toContainText('4 rows');
  await page.keyboard.press('Escape');
  await studio.expectValid(4, 4);
  await expect(studio.problems).toContainText('No problems');
  expect(await studio.yaml()).toMatch(/read:\s+\{? ?header: false/);

  await page.getByRole('button', { name: 'Undo' }).click();
  await studio.expectValid(3, 3);
  await expect(studio.grid.getByRole('columnheader')).toHaveText(['row', 'id', 'city']);

  await studio.goHome();
  await studio.open(file('days.csv', 'id,day\n1,01/02/2024\n2,03/04/2024\n'));
  await studio.expectValid(2, 2);
  const dayFirst = /%d\/%m\/%Y/;
  const wasDayFirst = dayFirst.test(await studio.yaml());
  await studio.notices.getByRole('button', { name: /first/i }).first().click();
  await expect(studio.notices).toBeHidden();
  expect(await studio.yaml()).toMatch(wasDayFirst ? /%m\/%d\/%Y/ : dayFirst);

  await studio.goHome();
  await studio.open(file('said.csv', 'id, said\n1, "a \\"b\\""\n2,c\n'));
  await expect(studio.fileMenu).toContainText('said.csv');
  await studio.fileMenu.click();
  for (const [point, option] of [
    [/Delimiter/, 'Comma and space'],
    [/Quote/, 'Double, escaped as \\"'],
  ] as const) {
    await panel.getByRole('button', { name: point }).click();
    await page.getByRole('option', { name: option, exact: true }).click();
    await expect(panel.getByRole('button', { name: point })).toHaveText(option);
  }
  await page.keyboard.press('Escape');
  await expect(studio.grid.getByRole('gridcell')).toHaveText(['1', 'a "b"', '2', 'c']);
});
