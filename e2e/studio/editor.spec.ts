import { expect, test } from './support/fixture.ts';
import { openSales, schema } from './support/inspector.ts';

test('each view follows the other, comments survive, and one undo covers both', async ({ studio, page }) => {
  const inspector = await openSales(studio);
  await studio.column('qty').click();
  await inspector.field('Maximum').fill('80');
  await studio.expectValid(80, 100);

  await inspector.show('YAML');
  await expect(inspector.code).toContainText(/max:\s*80/);
  await expect(inspector.code).toContainText(/20\sfail/);
  await inspector.code.getByText('80', { exact: true }).dblclick();
  await page.keyboard.type('70');
  await studio.expectValid(70, 100);
  await expect(inspector.code).toContainText(/30\sfail/);

  await page.keyboard.press('ControlOrMeta+z');
  await studio.expectValid(80, 100);
  await page.keyboard.press('ControlOrMeta+z');
  await studio.expectValid(90, 100);
  await expect(inspector.code).toContainText(/max:\s*90/);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await page.keyboard.press('ControlOrMeta+Shift+z');

  await inspector.show('Form');
  await expect(inspector.field('Maximum')).toHaveValue('70');
  expect(await studio.yaml()).toBe(schema.replace('max: 90', 'max: 70'));
});

test('broken YAML is marked and leaves the last valid schema active, and completion offers what fits', async ({
  studio,
  page,
}) => {
  const inspector = await openSales(studio);
  await inspector.show('YAML');
  // Monaco looks for help only when the mouse moves, so the line must have its colours and its count by then.
  await expect(inspector.code).toContainText(/10\sfail/);
  await inspector.code.getByText('in_range', { exact: true }).hover();
  const help = page.locator('.monaco-hover:visible');
  await expect(help).toContainText('The cell must lie between');
  await studio.verdict.hover();
  await expect(help).toBeHidden();

  await inspector.goTo('type: string');
  await page.keyboard.type('zz');
  await expect(inspector.panel.locator('.squiggly-error')).toBeVisible();
  await expect(studio.verdict).toHaveText('90 of 100 rows valid under the last valid schema');
  await expect(studio.problems).toContainText('1 error under the last valid schema');

  await inspector.show('Form');
  await expect(inspector.schemaErrors).toContainText('Unknown type "stringzz". Did you mean "string"?');
  await expect(inspector.field('Table name')).toBeDisabled();
  await inspector.press('Go to line 8');
  await expect(inspector.panel.getByRole('textbox', { name: 'Schema as YAML' })).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  await expect(inspector.schemaErrors).toBeHidden();
  await studio.expectValid(90, 100);

  const accept = async (label: string): Promise<void> => {
    await expect(inspector.completions.first()).toHaveText(label);
    await page.keyboard.press('Tab');
  };
  await inspector.goTo('type: string');
  await page.keyboard.type('\nchecks: [{ check: ');
  await expect(inspector.completions.first()).toHaveText('in_range');
  await page.keyboard.type('length');
  await expect(inspector.completions).toHaveText(['str_length']);
  await accept('str_length');
  await page.keyboard.type(', ');
  await accept('min');
  await page.keyboard.type('5, where: qt');
  await accept('qty');
  // Monaco closes brackets only on a line that it has had time to colour. If it did, these type over its own.
  await page.keyboard.type(' < 86}]');
  await studio.expectValid(85, 100);

  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+Tab');
  await expect(inspector.panel.getByRole('radio', { name: 'YAML', checked: true })).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await expect(inspector.panel.getByRole('radio', { name: 'Form', checked: true })).toBeFocused();
  expect(await studio.yaml()).toContain('    checks: [{ check: str_length, min: 5, where: qty < 86}]\n');
});
