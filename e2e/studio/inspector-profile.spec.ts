import { expect, test } from './support/fixture.ts';
import { openSales, schema } from './support/inspector.ts';

test('checks are set by ticking values, taking a suggestion, and dragging on the histogram or its handles', async ({
  studio,
  page,
}) => {
  const inspector = await openSales(studio);
  await studio.column('shop').click();
  await inspector.press('Choose allowed values');
  await inspector.tick('north');
  await studio.expectValid(50, 100);
  await inspector.tick('west');
  await expect(inspector.card('One of')).toContainText('30 fail');
  expect(await studio.yaml()).toContain('- { check: isin, values: [north, west] }');
  await inspector.tick('north');
  await inspector.tick('west');
  expect(await studio.yaml()).toBe(schema);

  await studio.column('id').click();
  await inspector.panel.getByRole('button', { name: /^Add: .*unique/i }).click();
  await expect(inspector.panel.getByRole('checkbox', { name: 'Unique' })).toBeChecked();
  await expect(inspector.panel.getByTestId('histogram')).toBeVisible();
  const card = await inspector.addCheck('In range');
  await expect(inspector.field('Maximum')).toHaveValue('100');
  await expect(card).toContainText('passes');
  await inspector.press('Remove check', card);

  await inspector.press('Set a range');
  const histogram = inspector.panel.getByTestId('histogram');
  await histogram.hover();
  const { x, y, width } = (await histogram.boundingBox()) ?? { x: 0, y: 0, width: 0 };
  await page.mouse.move(x + 0.2 * width, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 0.6 * width, y + 20, { steps: 4 });
  await page.mouse.up();
  const min = Number(await inspector.field('Minimum').inputValue());
  const max = Number(await inspector.field('Maximum').inputValue());
  // The bins end at round numbers, a little beyond the data.
  expect(min).toBeCloseTo(20, -1);
  expect(max).toBeCloseTo(60, -1);
  await studio.expectValid(max - min + 1, 100);
  await expect(histogram.locator('[data-outside]').first()).toBeVisible();

  await inspector.panel.getByRole('slider', { name: 'Upper bound' }).focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('PageUp');
  await studio.expectValid(max - min + 12, 100);
  expect(await studio.yaml()).toContain(`    checks:\n      - { check: in_range, min: ${min}, max: ${max + 11} }\n`);
});
