import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export type Files = Map<string, Buffer>;

export interface Host {
  readonly url: string;
  /** What it serves, by the path below `url`. */
  files: Files;
  /** Each download, as its path below `url`, and each request for anything else, as its method and whole path. */
  readonly requests: string[];
  /** Resolves at the next request for `path`. Its answer, from the files as they are then, waits for the returned call. */
  hold(path: string): Promise<() => void>;
  stop(): Promise<void>;
}

const folder = '/some/team/data%20tools/';
const largestFile = 25 * 2 ** 20;
const mediaTypes: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export function builtStudio(): Files {
  const built = join(process.env.STUDIO_DIST ?? fileURLToPath(new URL('../../../dist', import.meta.url)), 'studio');
  const paths = readdirSync(built, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(built, path), readFileSync(path)]));
}

/**
 * The least of hosts: a sub-path, a cap on a file's size, few media types, and no other header, so that the browser's
 * own cache keeps nothing.
 */
export async function startHost(files: Files = builtStudio()): Promise<Host> {
  const holds = new Map<string, (answer: () => void) => void>();
  const server = createServer(({ method, url = '' }, response) => {
    const path = url.startsWith(folder) ? url.slice(folder.length) || 'index.html' : '';
    const body = method === 'GET' || method === 'HEAD' ? host.files.get(path) : undefined;
    if (!body) host.requests.push(`${method} ${url}`);
    else if (method === 'GET') host.requests.push(path);
    const answer = (): void => {
      if (!body || body.length > largestFile) response.writeHead(404).end();
      else response.writeHead(200, { 'content-type': mediaTypes[extname(path)] ?? 'text/plain' }).end(body);
    };
    const hold = holds.get(path);
    holds.delete(path);
    if (hold) hold(answer);
    else answer();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host: Host = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${folder}`,
    files,
    requests: [],
    hold: (path) => new Promise((resolve) => holds.set(path, resolve)),
    stop: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
  return host;
}
