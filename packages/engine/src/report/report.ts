import type { Severity } from '@schema-studio/schema';
import type { Example, Outcome, Statistics } from '../results.ts';
import type { Validation } from '../validate/validation.ts';

export interface ReportProblem extends Partial<Statistics> {
  readonly column: string | null;
  readonly check: string;
  readonly name?: string;
  readonly level: 'schema' | 'data';
  readonly severity: Severity;
  readonly count: number;
  /** What `count` counts, where that is not rows. */
  readonly unit?: 'groups' | 'values' | 'columns' | 'table';
  readonly message: string;
  /** Set where it is a problem of the mapping's source schema. */
  readonly in_source?: true;
  readonly examples: readonly Example[];
}

/** What `validate --json` prints. Programs are written against it: keys may be added, but none may change. */
export interface Report {
  readonly valid: boolean;
  readonly rows: Outcome['rows'];
  readonly problems: readonly ReportProblem[];
  readonly notices: readonly string[];
  /** Left out where the mapping has none. */
  readonly steps?: readonly {
    readonly step: string;
    readonly rows_in: number;
    readonly rows_out: number;
    readonly removed: number;
  }[];
  /** Every t-test, passed or not; left out where there is none. */
  readonly hypotheses?: readonly ({ readonly name?: string; readonly holds: boolean } & Statistics)[];
}

export async function reportOf(validation: Validation, signal?: AbortSignal): Promise<Report> {
  const { valid, rows, problems, notices, steps, hypotheses } = validation.outcome;
  const written: ReportProblem[] = [];
  for (const { id, column, check, name, level, severity, count, unit, message, inSource, statistics } of problems) {
    written.push({
      ...{
        column,
        check,
        ...(name !== undefined && { name }),
        level,
        severity,
        count,
        ...(unit !== 'rows' && { unit }),
        message,
      },
      ...(inSource && { in_source: true }),
      ...statistics,
      examples: await validation.examples(id, signal),
    });
  }
  const stepAt = (origin: unknown): string =>
    validation.schema.mapping?.steps.find((step) => step.origin === origin)?.step ?? '';
  return {
    valid,
    rows,
    problems: written,
    notices: notices.map(({ message }) => message),
    ...(steps.length > 0 && {
      steps: steps.map(({ origin, rowsIn, rowsOut, removed }) => ({
        step: stepAt(origin),
        rows_in: rowsIn,
        rows_out: rowsOut,
        removed,
      })),
    }),
    ...(hypotheses.length > 0 && {
      hypotheses: hypotheses.map(({ name, holds, statistics }) => ({ name, holds, ...statistics })),
    }),
  };
}
