import { build, cellOfKind, Kind, keyOfMember, memberCell, membersIn, types } from '@schema-studio/schema';
import type { Exported, ExportInput } from '../format.ts';
import { pythonDocstring } from '../python/text.ts';
import { planJob } from './job-plan.ts';
import { jobLosses } from './losses.ts';
import { runtimeParamsOf } from './params.ts';
import { inputData, planData } from './plan-data.ts';
import { type Data, printData } from './python-data.ts';
import { afterSchema, beforeSchema, imports } from './runtime.ts';
import { withValues } from './sql-values.ts';

/** The layers that take one line of JSON Lines apart, by the same expressions that read a nested value. */
function jsonLineData(): Data {
  const line = cellOfKind(build.column('line', types.string), Kind.untyped);
  const members = membersIn(line);
  const [parts, layers] = withValues((sql) => ({
    _malformed: sql(build.when(build.isNull(members), line.text)),
    _keys: sql(build.mapItems(members, keyOfMember)),
    _texts: sql(build.mapItems(members, (member) => memberCell(line, member).text)),
    _kinds: sql(build.mapItems(members, (member) => memberCell(line, member).kind)),
  }));
  return [...layers, parts];
}

const usage = `As a script, under spark-submit or plain Python, with PySpark 4:

    job.py INPUT --report FILE [--valid DIR] [--rejected DIR] [--table NAME=PATH] [--param NAME=VALUE]

As a module:

    valid, rejected, report = validate(df)

Exported by Schema Studio. Change the schema and export again, rather than editing this file.`;

export function writeJob({ schema }: ExportInput): Exported {
  const { late, data, fixed } = runtimeParamsOf(schema);
  const { job: plan, tables } = planJob(schema, late);
  const { format, encoding, delimiter, quote } = { ...schema.mapping?.source?.read, ...schema.read };
  const subject = (schema.title ?? schema.name)?.replace(/\s+/g, ' ');
  const about = [`Maps, converts and checks ${subject ?? 'a table'} on Spark.`, schema.description, usage]
    .filter(Boolean)
    .join('\n\n');
  const constant = (name: string, comment: string, value: Data): string =>
    `# ${comment}\n${name} = ${printData(value)}\n`;
  const sections = [
    `${pythonDocstring(about, '')}\n`,
    imports + beforeSchema,
    '\n# --- The schema. What follows it is the same in every job.\n',
    constant('READ', 'How the file is read, where that is not detected.', {
      format,
      encoding,
      delimiter: delimiter ?? (format === 'tsv' ? '\t' : undefined),
      quote,
    }),
    constant('PARAMS', 'For each parameter: its column, its type and its usual value.', data),
    constant(
      'TABLES',
      'For each second table: its inputs.',
      new Map([...tables].map(([name, inputs]) => [name, inputs.all.map(inputData)])),
    ),
    constant(
      'PLAN',
      "A kind is one letter: u or s for text, n number, b boolean, t date or time, x bytes, o object,\n# a array, - absent. A column's `_value` is null where it is empty or has `_failed` its conversion.",
      planData(plan),
    ),
    constant('JSON_LINE', 'Takes a line of JSON Lines apart.', jsonLineData()),
    afterSchema,
  ];
  return { text: sections.join('\n'), losses: jobLosses(schema, fixed) };
}
