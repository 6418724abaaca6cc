import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { messageOf, UserError } from '@schema-studio/schema';
import { print } from '../terminal.ts';

const usualPort = 4173;

const mediaTypes: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

/** A request can only name one of the folder's own files: no path is ever made from what it says. */
function filesIn(folder: string): Map<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    paths.map((path) => [`/${relative(folder, path).split(sep).map(encodeURIComponent).join('/')}`, path]),
  );
}

function respond(folder: string, request: IncomingMessage, response: ServerResponse): void {
  const [name = '/'] = (request.url ?? '/').split('?');
  const path = existsSync(folder) ? filesIn(folder).get(name === '/' ? '/index.html' : name) : undefined;
  if (request.method !== 'GET' && request.method !== 'HEAD') response.writeHead(405, { allow: 'GET, HEAD' }).end();
  else if (path === undefined) response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
  else {
    response.writeHead(200, {
      'content-type': mediaTypes[extname(path)] ?? 'text/plain; charset=utf-8',
      'content-length': statSync(path).size,
      'cache-control': name.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'x-content-type-options': 'nosniff',
    });
    // A browser that goes away ends the stream, and there is no one left to tell.
    pipeline(createReadStream(path), response, () => undefined);
  }
}

export async function serve({ port }: { readonly port?: number }): Promise<void> {
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../studio', import.meta.url));
  if (!existsSync(join(folder, 'index.html'))) throw new UserError('The studio is not built. Run "pnpm build" first.');
  const server = createServer((request, response) => respond(folder, request, response));
  const listen = (on: number): Promise<void> =>
    new Promise((resolve, reject) => server.once('error', reject).listen(on, '127.0.0.1', resolve));
  // Saved work belongs to an address, so the port never changes by itself.
  await listen(port ?? usualPort).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'another program uses it' : messageOf(error);
    throw new UserError(`Cannot serve on port ${port ?? usualPort}: ${cause}. Choose another with --port.`);
  });
  await print(`Schema Studio is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)\n`);
}
