import { once } from 'node:events';
import { rmSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../testing/command.ts';
import { serveFolder } from './serve.ts';

async function served() {
  const { path } = folderWith({
    'studio/index.html': 'page',
    'studio/assets/a.js': 'script',
    'studio/examples/a b+ø.csv': 'rows',
    'studio-beside/outside.txt': 'outside',
  });
  const folder = join(path, 'studio');
  symlinkSync(join(path, 'studio-beside'), join(folder, 'linked'));
  symlinkSync(join(path, 'studio-beside/outside.txt'), join(folder, 'linked.txt'));
  const server = await serveFolder(folder, 0);
  onTestFinished(() => void server.close());
  const send = async (path, method = 'GET') => {
    const sent = request({ host: '127.0.0.1', port: server.address().port, path, method }).end();
    const [response] = await once(sent, 'response');
    return [response.statusCode, response.headers['content-type'], await text(response)];
  };
  return { folder, server, send };
}

const notFound = [404, 'text/plain', 'Not found\n'];

test.each([
  ['/', [200, 'text/html; charset=utf-8', 'page']],
  ['/?a=b', [200, 'text/html; charset=utf-8', 'page']],
  ['/assets/a.js', [200, 'text/javascript', 'script']],
  ['/examples/a%20b+%C3%B8.csv', [200, 'text/plain; charset=utf-8', 'rows']],
  ['/assets', notFound],
  ['/assets/', notFound],
  ['/index.html/x', notFound],
  ['/../studio-beside/outside.txt', notFound],
  ['/%2e%2e/studio-beside/outside.txt', notFound],
  ['/..%2fstudio-beside%2foutside.txt', notFound],
  ['/..%5cstudio-beside%5coutside.txt', notFound],
  ['/linked.txt', notFound],
  ['/linked/outside.txt', notFound],
  ['/index.html%00', notFound],
  ['/%', notFound],
])('GET %s', async (path, answer) => {
  expect(await (await served()).send(path)).toEqual(answer);
});

test('it binds to loopback, only reads, and outlives its folder', async () => {
  const { server, send, folder } = await served();
  expect(server.address().address).toBe('127.0.0.1');
  expect(await send('/', 'HEAD')).toEqual([200, 'text/html; charset=utf-8', '']);
  expect(await send('/index.html', 'PUT')).toEqual([405, undefined, '']);
  rmSync(folder, { recursive: true });
  expect(await send('/')).toEqual(notFound);
});
