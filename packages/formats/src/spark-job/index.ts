import type { Format } from '../format.ts';
import { writeJob } from './write-job.ts';

export const sparkJobFormats: readonly Format[] = [
  {
    id: 'spark-job',
    title: 'Spark job',
    group: 'Spark',
    language: 'python',
    ending: '_job.py',
    usage:
      'The same mapping and checks on big data, with PySpark 4 alone. Run `spark-submit job.py INPUT --report report.json --valid DIR --rejected DIR` ' +
      'on CSV, JSON Lines or Parquet, or import it and call `valid, rejected, report = validate(df)`.',
    export: writeJob,
  },
];
