export { htmlReport } from './html.ts';
export { junitReport } from './junit.ts';
export type { Report, ReportProblem } from './report.ts';
export * as reportWording from './wording.ts';
export type { Sink, WriteRowsOptions, Written } from './write-rows.ts';
