import type { Page } from '@playwright/test';
import axe from 'axe-core';
import { expect, file, test } from './support/fixture.ts';
import { Inspector } from './support/inspector.ts';

declare const window: { axe: typeof axe };

/** Holds what is on screen to axe's rules, in light and then, for the only rule that a theme can change, in dark. */
async function audit(page: Page, view: string): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    // What is dimmed while it waits for the engine would fail on contrast, so this is tried until it passes.
    const violations = () =>
      page.evaluate(async (isDark) => {
        await Promise.allSettled(
          document.getAnimations().flatMap((one) => (one instanceof CSSTransition ? one.finished : [])),
        );
        const found = await window.axe.run({
          resultTypes: ['violations'],
          ...(isDark && { runOnly: ['color-contrast'] }),
        });
        return found.violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
      }, colorScheme === 'dark');
    await expect.poll(violations, `${view}, ${colorScheme}`).toEqual([]);
  }
}

test('axe finds no serious violation in any view, light or dark', async ({ studio, page }) => {
  test.slow();
  const inspector = new Inspector(page);
  const button = (name: string | RegExp) => page.getByRole('button', { name });
  const auditOverlay = async (view: string, role: 'dialog' | 'menu'): Promise<void> => {
    await expect(page.getByRole(role)).toBeVisible();
    await audit(page, view);
    await page.keyboard.press('Escape');
    await expect(page.getByRole(role)).toBeHidden();
  };
  await page.evaluate(axe.source);
  await expect(page.getByText('Your data stays in this browser')).toBeVisible();
  await studio.open(file('empty.csv', ''));
  await expect(page.getByRole('alert')).toContainText('empty');
  await audit(page, 'the first screen, with an error');
  await button('Dismiss').click();

  await studio.openExample('Orders with faults');
  await studio.expectValid(4_770, 4_820);
  await expect(studio.problems).toContainText('5 errors, 1 warning');
  await expect(studio.column('discount')).toContainText(/\d+% empty/);
  await audit(page, 'the table');
  await studio.column('quantity').click();
  await expect(studio.column('quantity')).toContainText('41');
  await expect(inspector.panel.getByTestId('histogram')).toBeVisible();
  await audit(page, 'a column');
  await inspector.press('Add check');
  await auditOverlay('the menu of checks', 'menu');
  await studio.fileMenu.click();
  await auditOverlay('the reading panel', 'dialog');
  await button('Export').click();
  await page.getByRole('option', { name: 'pandera model' }).click();
  await expect(page.getByRole('dialog').locator('.view-lines')).toContainText('DataFrameModel');
  await auditOverlay('the export dialog', 'dialog');

  await inspector.show('YAML');
  await inspector.goTo('in_range, min: 1');
  await page.keyboard.type('}');
  await expect(inspector.schemaErrors).toBeVisible();
  await audit(page, 'broken YAML');
  await button('Undo').click();
  await inspector.show('Form');

  await studio.open(file('april.csv', 'order_id,mail,country\n1,a@example.com,SE\n'));
  await page.getByRole('radio', { name: 'Compare' }).click();
  await expect(button('Allow "SE"')).toBeVisible();
  await audit(page, 'Compare');

  await studio.goHome();
  await expect(page.getByText('Saved schemas')).toBeVisible();
  await audit(page, 'the saved schemas');
  await studio.openExample('Nested events');
  await studio.expectValid(212, 216);
  await page
    .getByRole('tree', { name: 'Target' })
    .getByRole('treeitem', { name: /sold_at/ })
    .click();
  await audit(page, 'Mapping');
});
