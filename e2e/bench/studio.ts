// The product, timed by the page's own clock from an event of the user's to a change on screen.
import { inBrowser, studioUrl, warmUpMs } from './browser.ts';

/** Runs in the page. `until` gives the seconds from the last drop or keystroke to when a condition first held. */
function watch() {
  const seen = { start: 0, longest: 0, waiting: new Map() };
  const begin = () => Object.assign(seen, { start: performance.now() });
  addEventListener('input', begin, true);
  new PerformanceObserver((list) => {
    seen.longest = Math.max(seen.longest, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  const tally = () => /^([\d,]+) of ([\d,]+) rows valid$/.exec(document.querySelector('[role=status]')?.textContent);
  const bad = () =>
    tally()
      ?.slice(1)
      .map((count) => Number(count.replaceAll(',', '')))
      .reduce((valid, all) => all - valid);
  const marked = () => document.querySelectorAll('[role=gridcell][aria-invalid]').length;
  const conditions = {
    verdict: () => bad() !== undefined,
    firstRows: () =>
      document.querySelector('[role=gridcell]')?.textContent && document.body.textContent.includes('Provisional draft'),
    edited: (before) => bad() !== undefined && bad() !== before.bad && marked() !== before.marked,
  };
  new MutationObserver(() => {
    for (const [holds, resolve] of seen.waiting) {
      if (!holds()) continue;
      seen.waiting.delete(holds);
      resolve({ seconds: (performance.now() - seen.start) / 1000, bad: bad() });
    }
  }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: ['aria-invalid'] });
  window.until = (name) => {
    const before = { bad: bad(), marked: marked() };
    return new Promise((resolve, reject) => {
      seen.waiting.set(() => conditions[name](before), resolve);
      setTimeout(() => reject(new Error(`The page never showed: ${name}`)), name === 'edited' ? 20_000 : 240_000);
    });
  };
  window.longestTask = () => [seen.longest, Object.assign(seen, { longest: 0 })][0];
}

const until = (page, name) => page.evaluate((condition) => window.until(condition), name);
const longestTask = (page) => page.evaluate(() => window.longestTask());
const drop = (page, path) => page.locator('input[type=file]').first().setInputFiles(path);

/** Changes the upper bound of `quantity` back and forth, in its form. */
async function edit(page) {
  await page
    .getByRole('treeitem')
    .filter({ has: page.getByTitle('quantity', { exact: true }) })
    .click();
  const field = page.getByRole('region', { name: 'Inspector' }).getByRole('textbox', { name: 'Maximum', exact: true });
  const times = [];
  for (const max of [50, 70, 30, 90, 40]) {
    await page.waitForTimeout(1_500);
    await field.selectText();
    const [{ seconds }] = await Promise.all([until(page, 'edited'), page.keyboard.insertText(String(max))]);
    times.push(seconds);
  }
  return times.sort((one, other) => one - other)[2];
}

async function typeAndScroll(page) {
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await page.getByRole('grid', { name: 'Rows' }).hover();
  for (const [across, down] of [
    [0, 300],
    [0, 30_000],
    [400, 0],
  ].flatMap((step) => Array(10).fill(step))) {
    await page.mouse.wheel(across, down);
    await page.waitForTimeout(50);
  }
  const scrolling = await longestTask(page);
  await inspector.getByText('YAML', { exact: true }).click();
  await inspector.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.waitForTimeout(3_000);
  const editorStart = await longestTask(page);
  await page.keyboard.type('\n# A comment, typed at a steady pace', { delay: 120 });
  await page.waitForTimeout(1_000);
  return { scrolling, editorStart, typing: await longestTask(page) };
}

/** Without a schema, the studio drafts one. With `use`, the file is then edited, scrolled and typed beside. */
export const inStudio = (data, { schema, use = false } = {}) =>
  inBrowser(
    studioUrl,
    async (page, memory) => {
      // A user hovers before dropping a file, which preloads the workspace's code.
      await page.getByRole('button', { name: /click to choose/ }).hover();
      if (schema) await drop(page, schema);
      await page.waitForTimeout(warmUpMs);
      await longestTask(page);
      const [firstRows, verdict] = [schema ? undefined : until(page, 'firstRows'), until(page, 'verdict')];
      let megabytes = 0;
      const note = async () => {
        megabytes = Math.max(megabytes, await memory());
      };
      const polling = setInterval(() => note().catch(() => undefined), 1_000);
      await drop(page, data);
      const { seconds, bad } = await verdict.finally(() => clearInterval(polling));
      await note();
      await page.waitForTimeout(1_000);
      const loaded = { seconds, megabytes, loading: await longestTask(page) };
      if (!schema) return { ...loaded, firstRows: (await firstRows).seconds };
      if (!use) return { ...loaded, bad };
      return {
        ...loaded,
        bad,
        edit: await edit(page),
        editing: await longestTask(page),
        ...(await typeAndScroll(page)),
      };
    },
    watch,
  );
