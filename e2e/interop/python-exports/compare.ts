import { expect } from 'vitest';
import { exported, ourVerdict } from '../engine.ts';
import { cases, rows } from './cases.ts';
import { linesFor } from './table.ts';

export function exportFor(target: string, document) {
  if (target === 'yaml') return exported('pandera-yaml', document);
  return ['pydantic', 'marshmallow'].includes(target)
    ? exported(target, document)
    : exported('pandera', document, { backend: target });
}

/** The cases that a target carries. That it reports the others, and only those, is asserted here. */
export function carriedBy(target: string) {
  const all = cases.map((one) => ({ ...one, ...exportFor(target, one.document) }));
  // A loss of type is about converting, which these typed rows do not need; but a duration here is text.
  const isReported = ({ losses }) => losses.some(({ check, message }) => check !== 'type' || /seconds/.test(message));
  return {
    carried: all.filter((one) => !one.lost.includes(target)),
    expectLosses: () =>
      expect(all.filter(isReported).map(({ title }) => title)).toEqual(
        all.filter(({ lost }) => lost.includes(target)).map(({ title }) => title),
      ),
  };
}

const verdicts = new Map();

export async function engineVerdict({ title, document }) {
  if (!verdicts.has(title)) verdicts.set(title, await ourVerdict(document, linesFor(document, rows), 'data.jsonl'));
  const { outcome, rejected } = verdicts.get(title);
  return {
    valid: outcome.valid,
    rows: await rejected,
    warns: outcome.problems.some(({ severity }) => severity === 'warning'),
  };
}
