import { counted, documentVersion, formatCount, schemaOf } from '@schema-studio/schema';
import { exitCodes } from '../exit-codes.ts';
import { print, printMessage, printNotices } from '../terminal.ts';
import { type DataOptions, loadFile, withEngine } from '../with-engine.ts';

const malformedShown = 20;

export function read(path: string, options: DataOptions & { readonly raw?: boolean }): Promise<void> {
  return withEngine(options, async (engine) => {
    const table = await loadFile(engine, path, options.read);
    const draft = options.raw ? undefined : await engine.draft(table, { checks: 'none' });
    const asRead = table.columns.flatMap(({ name, repeats }) =>
      repeats === undefined ? [] : [{ name, type: 'any' as const, nullable: true }],
    );
    const validation = await engine.validate({
      schema: schemaOf(draft?.document ?? { version: documentVersion, columns: asRead }),
      table,
    });
    const { notices } = await validation.write({ rows: 'valid' }, 'jsonl', print);
    printNotices([...validation.outcome.notices, ...(draft?.notices ?? []), ...notices]);

    const { rejected } = validation.outcome.rows;
    if (rejected === 0) return;
    for (const { row, line, reason, text } of table.malformed.slice(0, malformedShown)) {
      printMessage(
        `Row ${formatCount(row)} (line ${formatCount(line)}) ${reason}: ${JSON.stringify(text.slice(0, 200))}`,
      );
    }
    printMessage(`${counted(rejected, 'malformed row')} could not be printed. validate --rejected keeps such rows.`);
    process.exitCode = exitCodes.failed;
  });
}
