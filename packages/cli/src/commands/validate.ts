import { basename } from 'node:path';
import { type Depth, htmlReport, junitReport, type RawTable } from '@schema-studio/engine';
import { listed, quoted, type Schema, UserError } from '@schema-studio/schema';
import { outputFormatOf } from '@schema-studio/write';
import { checkOutputs } from '../check-outputs.ts';
import { exitCodes } from '../exit-codes.ts';
import { Outputs } from '../files.ts';
import { openSchema } from '../schema-file.ts';
import { print, printNotices, showProgress } from '../terminal.ts';
import { textReport } from '../text-report.ts';
import { type DataOptions, loadFile, withEngine } from '../with-engine.ts';

export interface ValidateOptions extends DataOptions {
  readonly schema: string;
  readonly json?: boolean;
  readonly valid?: string;
  readonly rejected?: string;
  readonly all?: string;
  readonly errorsColumn?: string;
  readonly exactText?: boolean;
  readonly table?: Readonly<Record<string, string>>;
  readonly param?: Readonly<Record<string, string>>;
  readonly depth: Depth;
  readonly failFast?: boolean;
  readonly html?: string;
  readonly junit?: string;
}

function tablesNamedIn({ checks, mapping }: Schema): string[] {
  const own = [...checks, ...(mapping?.steps ?? [])].flatMap((one) =>
    'table' in one && one.table !== undefined ? [one.table] : [],
  );
  return [...new Set([...own, ...(mapping?.source ? tablesNamedIn(mapping.source) : [])])];
}

export async function validate(path: string, options: ValidateOptions): Promise<void> {
  const { table: given = {}, depth, failFast, errorsColumn, exactText } = options;
  const { schema, files } = await openSchema(options.schema, { params: options.param });
  const needed = tablesNamedIn(schema);
  const missing = needed.filter((name) => !Object.hasOwn(given, name));
  if (missing.length > 0) {
    throw new UserError(
      `The schema needs the table ${listed(missing.map(quoted), 'and')}. Give it with --table ${missing[0]}=FILE.`,
    );
  }
  printNotices(
    Object.keys(given).flatMap((name) =>
      needed.includes(name) ? [] : `The schema does not use the table ${quoted(name)}.`,
    ),
  );
  const wanted = (['valid', 'rejected', 'all'] as const).flatMap((rows) => {
    const out = options[rows];
    return out === undefined ? [] : [{ rows, out, format: outputFormatOf(out) }];
  });
  const reports = [options.html, options.junit].filter((out) => out !== undefined);
  checkOutputs([path, ...files, ...Object.values(given)], [...wanted.map(({ out }) => out), ...reports]);

  await withEngine(options, async (engine) => {
    const table = await loadFile(engine, path, { ...schema.mapping?.source?.read, ...schema.read, ...options.read });
    const tables: Record<string, RawTable> = {};
    for (const name of needed) tables[name] = await loadFile(engine, given[name] ?? '');
    showProgress('Checking');
    const validation = await engine.validate({ schema, table, tables, depth, failFast });
    const checked = await validation.report();
    const notices = [...checked.notices];

    const outputs = new Outputs();
    const stoppedEarly = failFast && !checked.valid;
    if (stoppedEarly)
      notices.push(
        `Stopped at the first error, so more rows may fail${wanted.length > 0 ? ', and none are written' : ''}.`,
      );
    for (const { rows, out, format } of stoppedEarly ? [] : wanted) {
      const onProgress = (share: number): void => showProgress(`Writing ${basename(out)}`, share);
      const written = await outputs.write(out, (sink) =>
        validation.write({ rows }, format, sink, { errorsColumn, exactText, onProgress }),
      );
      notices.push(...written.notices.map((notice) => `${basename(out)}: ${notice}`));
    }
    const report = { ...checked, notices };
    const subject = { fileName: table.fileName, schemaName: schema.title ?? schema.name ?? basename(options.schema) };
    if (options.html !== undefined) await outputs.writeText(options.html, htmlReport(report, subject));
    if (options.junit !== undefined) await outputs.writeText(options.junit, junitReport(validation, report, subject));
    await outputs.commit();

    process.exitCode = report.valid ? exitCodes.success : exitCodes.failed;
    printNotices(notices);
    await print(options.json ? `${JSON.stringify(report, null, 2)}\n` : textReport(report, table.fileName, depth));
  });
}
