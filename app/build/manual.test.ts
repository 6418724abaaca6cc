import { expect, test } from 'vitest';
import { manualFiles } from './manual.ts';

const files = manualFiles();
const pages = [...files].filter(([name]) => name.endsWith('.html'));

test('each link and picture of the manual leads to a published file, and to a heading that is there', () => {
  const links = pages.flatMap(([page, html]) =>
    [...html.matchAll(/ (?:href|src)="(?!https?:|\.\.\/)([^"#]*)#?([^"]*)"/g)].map(([, target, anchor]) => ({
      page,
      target: target || page,
      anchor,
    })),
  );
  expect(links).toContainEqual({ page: 'index.html', target: 'studio.png', anchor: '' });
  const broken = links.filter(
    ({ target, anchor }) => !files.has(target) || (anchor && !files.get(target).includes(` id="${anchor}"`)),
  );
  expect(broken).toEqual([]);
});

test('each page is under the content policy', () => {
  expect(pages.filter(([, html]) => !html.includes("default-src 'self'")).map(([name]) => name)).toEqual([]);
});
