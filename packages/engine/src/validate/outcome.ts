import type { Plan, PlannedColumn } from '@schema-studio/compile';
import { type Cell, type ColumnType, counted, Kind, type Schema } from '@schema-studio/schema';
import type { RawTable } from '../load/raw-table.ts';
import type { Notice, Outcome, Problem, StepOutcome } from '../results.ts';
import { editTargetOf } from './edit-target.ts';
import { sizeOfFrame } from './frame.ts';
import { isInPlace } from './repaired-cell.ts';
import type { RowSet } from './row-set.ts';
import type { PlanRun } from './run-plan.ts';

/** The type that holds a cell as it is. */
export function typeAsRead({ stored, kinds }: Cell): ColumnType {
  if (stored) return stored;
  if (kinds.every((kind) => kind === Kind.untyped || kind === Kind.string)) return { type: 'string' };
  return { type: kinds.join() === Kind.boolean ? 'boolean' : 'any' };
}

/** A field's type, without its checks and settings. */
export function bareType(field: ColumnType): ColumnType {
  switch (field.type) {
    case 'decimal':
      return { type: field.type, precision: field.precision, scale: field.scale };
    case 'list':
      return { type: field.type, items: bareType(field.items) };
    case 'map':
      return { type: field.type, keys: bareType(field.keys), values: bareType(field.values) };
    case 'struct':
      return { type: field.type, fields: field.fields.map((inner) => ({ name: inner.name, ...bareType(inner) })) };
    default:
      return { type: field.type };
  }
}

export function readingNotices({ reading }: RawTable): Notice[] {
  return reading.notices.map(({ code, message, choices }) => ({
    code,
    message,
    ...(choices && {
      choices: choices.map(({ label, read }) => ({
        label,
        edits: Object.entries(read).map(([key, value]) => ({ set: ['read', key], value })),
      })),
    }),
  }));
}

const maxRowsNamed = 10;

function correctionNotices({ corrected }: RawTable): Notice[] {
  if (!corrected) return [];
  const { edits, leftOut } = corrected;
  const were = (count: number, noun: string): string => `${counted(count, noun)} ${count === 1 ? 'was' : 'were'}`;
  const rows = `${leftOut.slice(0, maxRowsNamed).join(', ')}${leftOut.length > maxRowsNamed ? ', …' : ''}`;
  const sentences = [
    edits.length > 0 && `${were(edits.length, 'cell')} edited by hand.`,
    leftOut.length > 0 &&
      `${were(leftOut.length, 'row')} left out, and not checked: ${leftOut.length === 1 ? 'row' : 'rows'} ${rows}.`,
    'The source file is unchanged.',
  ];
  return [{ code: 'corrections', message: sentences.filter(Boolean).join(' ') }];
}

const rank = ({ rejectsAllRows, severity }: Problem): number => (rejectsAllRows ? 0 : severity === 'error' ? 1 : 2);

export function outcomeOf(schema: Schema, plan: Plan, run: PlanRun, rejected: RowSet): Outcome {
  const { frame, hypotheses } = run;
  const problems = run.violations.map(({ problem }) => problem);
  const steps = run.stages.flatMap(({ input, frame: output, removed }, index): StepOutcome[] => {
    const origin = plan.stages[index]?.step;
    return origin ? [{ origin, rowsIn: sizeOfFrame(input), rowsOut: output.rowCount, removed: removed.size }] : [];
  });
  const removals = run.stages.flatMap(({ removed }, index): Notice[] => {
    const stage = plan.stages[index];
    const position = Number(stage?.step?.path.at(-1)) + 1;
    return stage?.step && removed.size > 0
      ? [{ code: 'rows_removed', message: `Step ${position} (${stage.kind}) removed ${counted(removed.size, 'row')}.` }]
      : [];
  });
  const column = ({ name, part, cell, source, matchedBy }: PlannedColumn): Outcome['columns'][number] => ({
    name,
    type: bareType(part?.field ?? typeAsRead(cell)),
    origin: part?.field.origin,
    source,
    matchedBy,
  });
  return {
    valid: problems.every(({ severity }) => severity !== 'error'),
    rows: {
      read: frame.file.rowCount - (frame.file.corrected?.leftOut.length ?? 0),
      total: sizeOfFrame(frame),
      valid: sizeOfFrame(frame) - rejected.size,
      rejected: rejected.size,
    },
    problems: problems.toSorted((one, other) => rank(one) - rank(other)),
    hypotheses,
    notices: [...correctionNotices(frame.file), ...readingNotices(frame.file), ...run.notices, ...removals],
    columns: plan.columns.map(column),
    editTargets: plan.columns.map((planned) => editTargetOf(planned, plan)),
    isInPlace: isInPlace(schema),
    steps,
    usedSources: plan.usedSources,
    missingTables: plan.missingTables,
  };
}
