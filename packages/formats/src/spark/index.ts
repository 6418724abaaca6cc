import type { Format } from '../format.ts';
import { writeDdl } from './write-sql.ts';

const ddl: Format = {
  id: 'spark-ddl',
  title: 'Spark DDL',
  group: 'Spark',
  language: 'sql',
  ending: '.ddl',
  usage:
    "A schema string, for `spark.read.schema(ddl)` or `from_json`. Spark's readers do not enforce `NOT NULL`. `TIMESTAMP_NTZ` needs Spark 3.4.",
  export: writeDdl,
};

export const sparkFormats: readonly Format[] = [ddl];
