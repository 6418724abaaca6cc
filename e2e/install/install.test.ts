import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packageManager, version } from '../../package.json' with { type: 'json' };

const project = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'install-'));
const clone = join(scratch, 'clone');
const manual = readFileSync(join(project, 'docs/install.md'), 'utf8');

// As in a user's shell, which has nothing of the pnpm and the Vitest that run this test.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(p?npm_(?!config_(registry|cache)$)|vitest|node_(env|path)$|init_cwd$)/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  // The default of npm 12, so that the manual's command is put to the test under npm 11 too.
  npm_config_allow_git: 'none',
};

const shell = (cwd, line) => promisify(execFile)('bash', ['-ec', line], { cwd, env, maxBuffer: 2 ** 26 });

/** A repository with the work tree as it stands, committed or not. */
beforeAll(async () => {
  const { stdout } = await shell(project, 'git ls-files -z --cached --others --exclude-standard');
  for (const path of stdout.split('\0'))
    if (path && existsSync(join(project, path))) cpSync(join(project, path), join(clone, path));
  await shell(clone, 'git init -q; git add .; git -c user.name=test -c user.email=test@example.org commit -qm test');
}, 120_000);

afterAll(() => rmSync(scratch, { recursive: true }), 120_000);

const uses = {
  read: ['read data/orders.csv', '{"id":1,"city":"Oslo"}'],
  infer: ['infer data/orders.csv | tee orders.schema.yaml', 'type: int64'],
  validate: [
    'validate data/orders.csv --schema orders.schema.yaml --valid o.parquet --all o.xlsx',
    '2 of 2 rows valid',
  ],
  convert: ['convert orders.schema.yaml --to typescript', 'city: string'],
  formats: ['formats', 'pandera'],
  diff: ['diff orders.schema.yaml orders.schema.yaml', /no (change|difference)/i],
};

async function expectCommands(folder) {
  const run = async (line) => (await shell(folder, `node_modules/.bin/schema-studio ${line}`)).stdout;
  mkdirSync(join(folder, 'data'));
  writeFileSync(join(folder, 'data/orders.csv'), 'id,city\n1,Oslo\n2,Bergen\n');
  expect(await run('--version')).toBe(`${version}\n`);
  for (const [line, output] of Object.values(uses)) expect(await run(line), line).toMatch(output);
  for (const written of ['o.parquet', 'o.xlsx']) expect(await run(`read ${written}`)).toContain('Bergen');
  const listed = (await run('--help')).split('Commands:')[1].match(/(?<=^ {2})[a-z]+/gm);
  expect(listed.sort()).toEqual([...Object.keys(uses), 'help'].sort());

  const [, step] = /- run: (npx --no -- schema-studio validate .*)/.exec(manual);
  await shell(folder, step);
  expect(readFileSync(join(folder, 'report.xml'), 'utf8')).toContain('failures="0"');
  writeFileSync(join(folder, 'data/orders.csv'), 'id,city\none,Oslo\n');
  await expect(shell(folder, step)).rejects.toMatchObject({ code: 1 });
}

async function expectStudio(folder, onTestFinished) {
  const server = spawn(join(folder, 'node_modules/.bin/schema-studio'), ['--port', '0'], { env });
  onTestFinished(() => void server.kill());
  const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
  expect(await (await fetch(address)).text()).toContain('<title>Schema Studio</title>');
  // The service worker lists every file of the build, so this finds any that packing left out.
  const listing = await (await fetch(`${address}service-worker.js`)).text();
  const paths = listing.match(/[\w/-][\w./-]*\.(js|css|bin|json|txt|woff2|csv|yaml)\b(?!\()/g);
  expect(paths).toEqual(expect.arrayContaining(['schema.json', expect.stringMatching(/duckdb-eh.*\.bin$/)]));
  for (const path of paths) expect((await fetch(address + path, { method: 'HEAD' })).status, path).toBe(200);
  const notices = readFileSync(join(folder, 'node_modules/schema-studio/dist/cli/third-party-notices.txt'), 'utf8');
  expect(notices).toMatch(/^commander \d/m);
}

const installCommands = {
  async tarball() {
    await shell(clone, `npx --yes ${packageManager} install --frozen-lockfile`);
    expect(existsSync(join(clone, 'dist')), "pnpm's install builds nothing").toBe(false);
    const { stdout, stderr } = await shell(clone, 'npm pack');
    expect(stderr.match(/building client environment/g)).toHaveLength(1);
    return `npm install "${join(clone, stdout.trim().split('\n').at(-1))}"`;
  },
  git: () => /^npm install .*git\+.*$/m.exec(manual)[0].replace('REPOSITORY_URL#COMMIT', pathToFileURL(clone).href),
};

test.concurrent.for(Object.keys(installCommands))('npm installs it from %s', async (name, { onTestFinished }) => {
  const folder = join(scratch, name);
  mkdirSync(folder);
  await shell(folder, await installCommands[name]());
  await expectCommands(folder);
  await expectStudio(folder, onTestFinished);
});
