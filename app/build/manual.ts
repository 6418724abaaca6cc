import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Marked, Renderer } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { Plugin } from 'vite';
import { policyTag } from './content-policy.ts';

interface Page {
  /** From the project's root. */
  readonly source: string;
  readonly title: string;
  readonly html: string;
}

const root = fileURLToPath(new URL('../..', import.meta.url));
const readme = 'README.md';

const read = (path: string): string => readFileSync(join(root, path), 'utf8');

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The manual is one flat folder. */
const publishedName = (source: string): string =>
  source === readme ? 'index.html' : posix.basename(source).replace(/\.md$/, '.html');

/** Adds the project's files that the page links to, to `linked`. */
function renderPage(source: string, linked: Set<string>): Page {
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if ((token.type !== 'link' && token.type !== 'image') || /^(#|[a-z]+:)/.test(token.href)) return;
      const [path = '', anchor] = token.href.split('#');
      const target = posix.join(posix.dirname(source), path);
      // The last link decides the order, since the README lists all the pages at its end.
      linked.delete(target);
      linked.add(target);
      token.href = publishedName(target) + (anchor ? `#${anchor}` : '');
    },
    renderer: {
      html: ({ text }) => (text.startsWith('<!--') ? '' : escapeHtml(text)),
      code({ text, lang = '' }) {
        const title = /title="(.*)"/.exec(lang)?.[1];
        const caption = title ? `<figcaption>${escapeHtml(title)}</figcaption>` : '';
        return `<figure>${caption}<pre tabindex="0"><code>${escapeHtml(text)}</code></pre></figure>\n`;
      },
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`;
      },
    },
  });
  const text = read(source);
  const title = source === readme ? 'Overview' : (/^# (.*)/m.exec(text)?.[1] ?? source).replaceAll('`', '');
  return { source, title, html: marked.parse(text, { async: false }) };
}

function printPage(page: Page, pages: readonly Page[]): string {
  const links = pages.map(({ source, title }) => {
    const current = source === page.source ? ' aria-current="page"' : '';
    return `<li><a href="${publishedName(source)}"${current}>${escapeHtml(title)}</a></li>`;
  });
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    ${policyTag}
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="../icon.svg" type="image/svg+xml" />
    <link rel="stylesheet" href="manual.css" />
    <title>${escapeHtml(page.title)} · Schema Studio</title>
  </head>
  <body>
    <header>
      <a href="index.html"><img src="../icon.svg" alt="" width="22" height="22" />Manual</a>
      <a href="#pages">All pages</a>
      <a href="../">Open the studio</a>
    </header>
    <main>${page.html}</main>
    <nav id="pages" aria-label="Pages"><ul>${links.join('')}</ul></nav>
  </body>
</html>
`;
}

/** The README and `docs` as pages, with the files that they link to, by name. Pages are in the README's order. */
export function manualFiles(): Map<string, string | Uint8Array> {
  const linked = new Set<string>();
  const overview = renderPage(readme, linked);
  const docs = readdirSync(join(root, 'docs')).map((name) => `docs/${name}`);
  const sources = [...new Set([...linked, ...docs])].filter((path) => docs.includes(path) && path.endsWith('.md'));
  const pages = [overview, ...sources.map((source) => renderPage(source, linked))];
  const attachments = [...linked].filter(
    (path) => !path.endsWith('.md') && statSync(join(root, path), { throwIfNoEntry: false })?.isFile(),
  );
  return new Map<string, string | Uint8Array>([
    ...pages.map((page) => [publishedName(page.source), printPage(page, pages)] as const),
    ...attachments.map((path) => [publishedName(path), readFileSync(join(root, path))] as const),
    ['manual.css', `${read('app/src/ui/tokens.css')}\n${read('app/build/manual.css')}`],
  ]);
}

/** Publishes the manual in `manual/`, in a build and on Vite's own server. */
export function manual(): Plugin {
  return {
    name: 'manual',
    configureServer({ middlewares }) {
      middlewares.use('/manual', ({ url = '' }, response, next) => {
        const content = manualFiles().get(url.slice(1));
        if (content === undefined) return next();
        if (url.endsWith('.css')) response.setHeader('content-type', 'text/css');
        response.end(content);
      });
    },
    generateBundle() {
      for (const [name, source] of manualFiles()) this.emitFile({ type: 'asset', fileName: `manual/${name}`, source });
    },
  };
}
