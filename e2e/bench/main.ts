// `pnpm bench [PATTERN] [--runs N]`: the runs whose names match, then the targets. docs/performance.md has the method.
import { parseArgs } from 'node:util';
import { setup } from '../interop/python.ts';
import { serveSites } from './browser.ts';
import { runs } from './runs.ts';
import { targets } from './targets.ts';

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const chosen = runs.filter(({ name }) => name.match(positionals[0] ?? ''));
const results = new Map(chosen.map(({ name }) => [name, []]));
const figure = (value) => (value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
const median = (all) => all.toSorted((one, other) => one - other)[all.length >> 1];
const line = (figures) =>
  Object.entries(figures)
    .map(([key, value]) => `${key} ${figure(value)}`)
    .join(', ');

setup();
const stop = await serveSites();
const badRows = new Map();
// In rounds, so that a slow minute of the machine's falls on all alike.
for (let round = 0; round < Number(values.runs); round++) {
  for (const { name, rows, file, measure, once, all } of chosen) {
    if (round > 0 && (once || all)) continue;
    const data = await file();
    for (const result of all ? measure(data, once ? 1 : values.runs) : [await measure(data)]) {
      console.error(`${name}: ${line(result)}`);
      results.get(name).push(result);
      if (result.bad === undefined) continue;
      if (!badRows.has(rows)) badRows.set(rows, result.bad);
      if (result.bad === badRows.get(rows)) continue;
      console.error(`${name} finds ${result.bad} bad rows, and an earlier run found ${badRows.get(rows)}.`);
      process.exitCode = 1;
    }
  }
}
await stop();

const of = (name, key = 'seconds') => median(results.get(name)?.map((result) => result[key]) ?? []) ?? Number.NaN;
console.log(
  '\nMedians. Tasks (loading, editing, scrolling, typing, editorStart) are the longest, in ms; 0 is under 50.',
);
for (const [name, [first]] of results) {
  console.log(name.padEnd(26), line(Object.fromEntries(Object.keys(first).map((key) => [key, of(name, key)]))));
}
console.log();
for (const [title, most, measured] of targets) {
  const value = measured(of);
  if (Number.isNaN(value)) continue;
  console.log(
    title.padEnd(48),
    String(figure(value)).padStart(7),
    `  ${value <= most ? 'within' : 'MISSES'} ${figure(most)}`,
  );
}
