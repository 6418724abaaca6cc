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

/** The cases that a target supports. That it reports the others, and only those, is asserted here. */
export function supportedBy(target: string) {
  const all = cases.map((one) => ({ ...one, ...exportFor(target, one.document) }));
  // These rows are typed already, so a loss of type matters only if it changes the representation, as for a duration.
  const isReported = ({ losses }) => losses.some(({ check, code }) => check !== 'type' || code === 'changed');
  return {
    supported: all.filter((one) => !one.lost.includes(target)),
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
