import { build, type Expression, type Origin, type Schema, type Scope, types } from '@schema-studio/schema';
import type { HeaderProblem, PlanNotice, ProblemDescription, Rule, Source, Stage } from './plan.ts';

type Said = Pick<ProblemDescription, 'column' | 'check' | 'message'> & Partial<Omit<ProblemDescription, 'id'>>;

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

  find(said: Said & Pick<HeaderProblem, 'similarName' | 'code'>): void {
    const rejectsAllRows = said.check === 'required' || said.check === 'foreign_key';
    this.headerProblems.push({ ...said, ...this.#complaint(said), ...(rejectsAllRows && { rejectsAllRows }) });
  }

  rule(said: Said & Omit<Rule, keyof ProblemDescription>): void {
    if (said.test.kind === 'row' && build.isFalse(said.test.fails)) return;
    this.rules.push({ ...said, ...this.#complaint(said) });
  }

  /** A second file. Where it was not given, that is a finding, and what needs it is not done. */
  table(name: string, check: string, origin: Origin): Source | undefined {
    if (Object.hasOwn(this.#tables, name)) return this.#tables[name];
    this.missingTables.add(name);
    this.find({ column: null, check, origin, message: `needs the table ${JSON.stringify(name)}, which was not given` });
    return undefined;
  }

  /** For looking into a second file, whose columns are not the source's. */
  aside(): PlanBuilder {
    return new PlanBuilder(this.schema, {});
  }

  /** A name for a column that a stage adds. */
  newColumn(type: Expression['type'] = types.string): Expression & { kind: 'column' } {
    return { kind: 'column', type, name: `added_${++this.#columnCount}` };
  }

  #complaint(said: Said): ProblemDescription {
    const key = JSON.stringify([said.column, said.check, said.origin?.file, said.origin?.path]);
    const count = (this.#ids.get(key) ?? 0) + 1;
    this.#ids.set(key, count);
    return { severity: 'error', marks: [], ...said, id: `${key}${count}` };
  }
}
