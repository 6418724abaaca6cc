import { build, type Expression, type Origin, type Schema, type Scope, types } from '@schema-studio/schema';
import type { HeaderProblem, PlanNotice, ProblemDescription, Rule, Source, Stage } from './plan.ts';

type ProblemInput = Pick<ProblemDescription, 'column' | 'check' | 'message'> & Partial<Omit<ProblemDescription, 'id'>>;

/** A plan while it is being made. */
export class PlanBuilder {
  readonly schema: Schema;
  readonly lateParams: Scope['lateParams'];
  readonly stages: Stage[] = [];
  readonly headerProblems: HeaderProblem[] = [];
  readonly usedSources = new Set<string>();
  readonly missingTables = new Set<string>();
  rules: Rule[] = [];
  /** Rows that are already rejected. They pass every stage untouched, and no check sees them. Never null. */
  alreadyRejected: Expression = build.FALSE;
  readonly #tables: Readonly<Record<string, Source>>;
  readonly #notices = new Map<string, PlanNotice>();
  readonly #ids = new Map<string, number>();
  #columnCount = 0;

  constructor(schema: Schema, tables: Readonly<Record<string, Source>>, lateParams?: Scope['lateParams']) {
    this.lateParams = lateParams;
    this.schema = schema;
    this.#tables = tables;
  }

  get notices(): PlanNotice[] {
    return [...this.#notices.values()];
  }

  notice(code: PlanNotice['code'], message: string, column?: string): void {
    this.#notices.set(message, { code, message, ...(column !== undefined && { column }) });
  }

  headerProblem(problem: ProblemInput & Pick<HeaderProblem, 'similarName' | 'code'>): void {
    const rejectsAllRows = problem.check === 'required' || problem.check === 'foreign_key';
    this.headerProblems.push({ ...problem, ...this.#describe(problem), ...(rejectsAllRows && { rejectsAllRows }) });
  }

  rule(problem: ProblemInput & Omit<Rule, keyof ProblemDescription>): void {
    if (problem.test.kind === 'row' && build.isFalse(problem.test.fails)) return;
    this.rules.push({ ...problem, ...this.#describe(problem) });
  }

  /** A second file. If it was not given, that is reported as a header problem, and the caller skips what needs it. */
  table(name: string, check: string, origin: Origin): Source | undefined {
    if (Object.hasOwn(this.#tables, name)) return this.#tables[name];
    this.missingTables.add(name);
    this.headerProblem({
      column: null,
      check,
      origin,
      message: `needs the table ${JSON.stringify(name)}, which was not given`,
    });
    return undefined;
  }

  /**
   * A throwaway builder for resolving a second file's columns, so that they are not recorded as used source columns.
   */
  forOtherTable(): PlanBuilder {
    return new PlanBuilder(this.schema, {});
  }

  /** A name for a column that a stage adds. */
  newColumn(type: Expression['type'] = types.string): Expression & { kind: 'column' } {
    return { kind: 'column', type, name: `added_${++this.#columnCount}` };
  }

  #describe(problem: ProblemInput): ProblemDescription {
    const key = JSON.stringify([problem.column, problem.check, problem.origin?.file, problem.origin?.path]);
    const count = (this.#ids.get(key) ?? 0) + 1;
    this.#ids.set(key, count);
    return { severity: 'error', marks: [], ...problem, id: `${key}${count}` };
  }
}
