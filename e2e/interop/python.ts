import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const environment = here('../../.cache/python');
export const python = `${environment}/bin/python`;

function run(command, args, options = {}) {
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30, ...options });
  if (result.error || result.status !== 0) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${result.error?.message ?? result.stderr?.slice(-6000)}`);
  }
  return result.stdout;
}

/** Makes the Python environment of `requirements.txt`, unless it is there. Vitest calls this before the tests. */
export function setup() {
  const [wanted, stamp] = [readFileSync(here('requirements.txt'), 'utf8'), `${environment}/requirements.txt`];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  run(process.env.PYTHON ?? 'python3', ['-m', 'venv', environment]);
  run(python, ['-m', 'pip', 'install', '--quiet', '--requirement', here('requirements.txt')], { stdio: 'inherit' });
  writeFileSync(stamp, wanted);
}

/** Runs a script that takes JSON on standard input and prints JSON as its last line. */
export function runPython(script: URL, input: unknown) {
  const env = { ...process.env, PYSPARK_PYTHON: python, SPARK_LOCAL_IP: '127.0.0.1', TZ: 'UTC' };
  const output = run(python, [fileURLToPath(script)], { input: JSON.stringify(input), env });
  return JSON.parse(output.trimEnd().split('\n').at(-1));
}
