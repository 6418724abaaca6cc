import { createReadStream, existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { messageOf, UserError } from '@schema-studio/schema';
import { print } from '../terminal.ts';

const defaultPort = 4173;

const mediaTypes: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.bin': 'application/octet-stream',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

/** Follows the path through the folder's own listings, so that neither ".." nor a link can lead out of it. */
async function find(folder: string, [name, ...rest]: readonly string[]): Promise<string | undefined> {
  const entry = (await readdir(folder, { withFileTypes: true })).find((each) => each.name === name);
  if (!entry) return undefined;
  if (rest.length === 0) return entry.isFile() ? join(folder, entry.name) : undefined;
  return entry.isDirectory() ? find(join(folder, entry.name), rest) : undefined;
}

async function respond(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405, { allow: 'GET, HEAD' }).end();
  const [name = '/'] = (request.url ?? '/').split('?');
  const path = await find(folder, (name === '/' ? '/index.html' : name).split('/').slice(1).map(decodeURIComponent));
  if (path === undefined) throw new Error('No such file.');
  response.writeHead(200, {
    'content-type': mediaTypes[extname(path)] ?? 'text/plain; charset=utf-8',
    'content-length': (await stat(path)).size,
    'cache-control': name.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    'x-content-type-options': 'nosniff',
  });
  // A browser that goes away ends the stream, so there is no client to report the error to.
  pipeline(createReadStream(path), response, () => undefined);
}

/** Serves the folder's files to this machine alone. */
export function serveFolder(folder: string, port: number): Promise<Server> {
  const server = createServer((request, response) =>
    // A malformed URL is a 404, and so is a file that a new build has just removed.
    respond(folder, request, response).catch(() =>
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n'),
    ),
  );
  return new Promise((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', () => resolve(server)),
  );
}

export async function serve({ port }: { readonly port?: number }): Promise<void> {
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../studio', import.meta.url));
  if (!existsSync(join(folder, 'index.html'))) throw new UserError('The studio is not built. Run "pnpm build" first.');
  // The browser stores saved work per origin, so there is no fallback to another port.
  const server = await serveFolder(folder, port ?? defaultPort).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'another program uses it' : messageOf(error);
    throw new UserError(`Cannot serve on port ${port ?? defaultPort}: ${cause}. Choose another with --port.`);
  });
  await print(`Schema Studio is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)\n`);
}
