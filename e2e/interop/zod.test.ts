import { describe } from 'vitest';
import { ruleCases } from './rule-cases.ts';
import { runs } from './seeded.ts';
import { agreesWithEngine } from './typescript/against-engine.ts';
import { randomSchemas } from './typescript/random-schemas.ts';

/** JSON writes these floats as text, and JavaScript does not. */
const withFloats = (row) => (['NaN', 'Infinity'].includes(row.v) ? { ...row, v: Number(row.v) } : row);

describe('each rule', () => {
  // The engine holds an undeclared key against the file, not against a row.
  const ofOneRecord = ruleCases('zod').filter(
    ({ title, document }) => !title.includes('"unique"') && document.strict !== true,
  );
  agreesWithEngine(ofOneRecord.map((one) => ({ ...one, rows: one.rows.map(withFloats) })));
});

describe('seeded random schemas', () => agreesWithEngine(randomSchemas(runs(40), 6)));
