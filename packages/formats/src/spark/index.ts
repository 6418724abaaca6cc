import type { Format } from '../format.ts';
import { createsTable, dialectOf, dialects } from '../sql/dialects.ts';
import { readScript } from '../sql/read-script.ts';
import { isDdl, readDdl } from './read-ddl.ts';
import { isStructJson, readJson } from './read-json.ts';
import { isPyspark, readPyspark } from './read-pyspark.ts';
import { writeCreateTable, writeDdl } from './write-sql.ts';
import { writeJson, writePyspark } from './write-struct.ts';

const caveats = "Spark's readers do not refuse nulls. A timestamp without a zone needs Spark 3.4.";

const ddl: Format = {
  id: 'spark-ddl',
  title: 'Spark DDL',
  group: 'Spark',
  language: 'sql',
  ending: '.ddl',
  usage: `A schema string, for \`spark.read.schema(ddl)\` or \`from_json\`. ${caveats}`,
  export: writeDdl,
  importer: { recognises: isDdl, read: readDdl },
};

const createTable: Format = {
  id: 'spark-sql',
  title: 'Spark SQL',
  group: 'Spark',
  language: 'sql',
  ending: '.sql',
  usage:
    'A `CREATE TABLE` statement, for `spark.sql`. Delta and Iceberg tables enforce `NOT NULL`; a Parquet table does not. A timestamp without a zone needs Spark 3.4.',
  options: [
    {
      name: 'using',
      label: 'Table format',
      choices: ['Parquet', 'Delta', 'Iceberg'].map((label) => ({ value: label.toLowerCase(), label })),
    },
  ],
  export: writeCreateTable,
  importer: {
    recognises: (text) => createsTable(text) && dialectOf(text) === dialects.spark,
    read: (text) => readScript(text, dialects.spark),
  },
};

const json: Format = {
  id: 'spark-json',
  title: 'Spark JSON',
  group: 'Spark',
  language: 'json',
  ending: '.spark.json',
  usage: `What \`df.schema.json()\` gives. Load it with \`StructType.fromJson(json.load(file))\`. ${caveats}`,
  export: writeJson,
  importer: { recognises: isStructJson, read: readJson },
};

const pyspark: Format = {
  id: 'pyspark',
  title: 'PySpark',
  group: 'Spark',
  language: 'python',
  ending: '_schema.py',
  usage: `A \`StructType\`, for \`spark.read.schema\` or \`createDataFrame\`. ${caveats}`,
  export: writePyspark,
  importer: { recognises: isPyspark, read: readPyspark },
};

export const sparkFormats: readonly Format[] = [ddl, createTable, json, pyspark];
