// Runs that are whole processes: the command, the native floor, and the peers in Python.
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { python } from '../interop/python.ts';
import { folder, schemaPath } from './job/generate.ts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const commandPath = `${process.env.STUDIO_DIST ?? here('../../dist')}/cli/main.js`;

function timed(program, args, env = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', env: { ...process.env, ...env } });
  if (stdout === '' && status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stderr.slice(-3000)}`);
  return { stdout, process: (performance.now() - start) / 1000 };
}

export function command(data, ...flags) {
  const { stdout, process } = timed('node', [
    commandPath,
    'validate',
    data,
    '--schema',
    schemaPath,
    '--json',
    ...flags,
  ]);
  return { seconds: process, bad: JSON.parse(stdout).rows.rejected };
}

export function nativeFloor(data) {
  const { stdout, process } = timed('node', [here('peers/native-floor.js'), data]);
  return { seconds: process, ...JSON.parse(stdout) };
}

export function inPython(peer, data) {
  const { stdout, process } = timed(python, [here('peers/frames.py'), peer, data]);
  return { ...JSON.parse(stdout), process };
}

/** marshmallow-pyspark needs marshmallow 3, and the tests have 4, so it gets a folder of its own. */
export function onSpark(system, data, runs) {
  const [job, packages] = [`${folder}orders_job.py`, `${folder}marshmallow`];
  writeFileSync(job, timed('node', [commandPath, 'convert', schemaPath, '--to', 'spark-job']).stdout);
  if (system === 'marshmallow' && !existsSync(packages))
    timed(python, [
      '-m',
      'pip',
      'install',
      '-q',
      '--target',
      packages,
      'marshmallow-pyspark==0.2.4',
      'marshmallow==3.26.1',
    ]);
  const env = {
    PYSPARK_PYTHON: python,
    SPARK_LOCAL_IP: '127.0.0.1',
    ...(system === 'marshmallow' && { PYTHONPATH: packages }),
  };
  const { stdout } = timed(python, [here('peers/spark.py'), system, job, data, String(runs)], env);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
