import { readFileSync } from 'node:fs';
import { importSchema, recogniseFormat } from '@schema-studio/formats';
import { beforeAll, describe, expect, test } from 'vitest';
import { ourVerdict } from './engine.ts';
import { differences } from './pandera-peer/differences.ts';
import { samples, tables } from './pandera-peer/random.ts';
import { runPython } from './python.ts';

let peer = {};
beforeAll(() => {
  peer = runPython(new URL('pandera-peer/peer.py', import.meta.url), { tables, differences, samples });
});

/** In the shape that peer.py gives. */
async function judged({ document, csv }) {
  const { problems, outcome } = await ourVerdict({ ...document, read: { header: true, delimiter: ',' } }, csv);
  const keyOf = ({ name, column, check }) =>
    name ?? (['strict', 'ordered'].includes(check) || column === null ? check : `${column} ${check}`);
  const entries = await Promise.all(
    problems.map(async (problem) => [keyOf(problem), problem.unit === 'rows' ? await problem.rows : []]),
  );
  return { failures: Object.fromEntries(entries), outcome };
}

describe('random tables', () => {
  test.each(tables.map((_, index) => index))('table %i fails the same rows of each check', async (index) => {
    expect((await judged(tables[index])).failures, JSON.stringify(tables[index])).toEqual(peer.tables[index]);
  });

  test('every kind of check fails somewhere', () => {
    const kinds = new Set(peer.tables.flatMap((failures) => Object.keys(failures).map((key) => key.split(' ').at(-1))));
    expect([...kinds].sort().join(' ')).toBe(
      'equal_to greater_than greater_than_or_equal_to in_range isin key less_than less_than_or_equal_to not_equal_to notin ' +
        'nullable ordered required rule str_contains str_endswith str_length str_matches str_startswith strict unique',
    );
  });
});

test.each(['yaml', 'json'])('what pandera writes as %s is read as the same schema', async (language) => {
  const written = peer.written.flatMap((texts, index) => (texts[language] ? [{ text: texts[language], index }] : []));
  expect(written.length).toBeGreaterThan(10);
  for (const { text, index } of written) {
    const [{ document }] = importSchema(text, recogniseFormat(text));
    const { rule: _, ...theirs } = peer.tables[index];
    const { unique, ...ours } = (await judged({ document, csv: tables[index].csv })).failures;
    expect({ ...ours, key: unique }, text).toEqual(theirs);
  }
});

describe('t-tests', () => {
  test.each(samples.map(({ kind }, index) => [index, kind]))(
    '%i, %s: equals SciPy’s, with pandera’s verdict',
    async (index) => {
      const { failures, outcome } = await judged(samples[index]);
      const theirs = peer.samples[index];
      for (const name of ['t', 'p', 'df']) {
        // Relative, so that a tiny p is held to its digits too.
        const scale = name === 't' ? Math.max(1, Math.abs(theirs.t)) : theirs[name];
        expect(Math.abs(outcome.hypotheses[0].statistics[name] - theirs[name]), name).toBeLessThanOrEqual(1e-9 * scale);
      }
      expect(failures).toEqual(theirs.failures);
    },
  );

  test('each relationship both holds and fails', () => {
    const seen = samples.map(
      ({ document }, index) => `${document.checks[0].relationship} ${'test' in peer.samples[index].failures}`,
    );
    expect(new Set(seen).size).toBe(8);
  });
});

describe('deliberate differences', () => {
  test.each(differences.map((one, index) => [one.title, one, index]))('%s', async (_, one, index) => {
    expect(peer.differences[index]).toEqual(one.theirs);
    if (one.ours instanceof RegExp) await expect(judged(one)).rejects.toThrow(one.ours);
    else expect((await judged(one)).failures).toEqual(one.ours);
  });

  test('are the rows of the table in the docs', () => {
    const page = readFileSync(new URL('../../docs/pandera.md', import.meta.url), 'utf8');
    const section = page.split(/^## /m).find((part) => part.startsWith('Where the verdicts differ'));
    const titles = [...section.matchAll(/^\| (.+?) +\|/gm)].slice(2).map(([, title]) => title);
    expect(titles).toEqual(differences.map(({ title }) => title));
  });
});
