import { diffSchemas, type Party, printJson, type SchemaChange, summariseChanges } from '@schema-studio/schema';
import { exitCodes } from '../exit-codes.ts';
import { openSchema } from '../schema-file.ts';
import { print, printable, styled } from '../terminal.ts';

export interface DiffOptions {
  readonly json?: boolean;
  readonly failOn: Party | 'breaking' | 'any';
  readonly fromOld?: string;
  readonly fromNew?: string;
  readonly table?: string;
}

/** Incremented only if a key of the JSON changes its meaning. */
const reportVersion = 1;

function jsonReport(changes: readonly SchemaChange[]): string {
  const listed = changes.map(({ kind, column, key, message, breaks, judged, inSource, ...values }) => ({
    ...{ kind, column, key, message, breaking: breaks.length > 0, breaks, judged },
    ...{ old: values.old, new: values.new, in_source: inSource },
  }));
  const breaking = listed.some((change) => change.breaking);
  return `${printJson({ version: reportVersion, breaking, changes: listed }, '  ')}\n`;
}

function lineOf({ column, message, breaks, judged, inSource }: SchemaChange): string {
  const label = breaks.length > 0 ? styled('red', 'breaking') : styled('dim', 'safe    ');
  const subject = `${inSource ? 'in the source: ' : ''}${column === null ? '' : `${styled('bold', printable(column))} `}`;
  const effect =
    breaks.length > 0 ? styled('dim', ` · ${judged ? 'breaks' : 'may break'} ${breaks.join(' and ')}`) : '';
  return `${label}  ${subject}${printable(message)}${effect}\n`;
}

export async function diff(oldPath: string, newPath: string, options: DiffOptions): Promise<void> {
  const { json, failOn, table } = options;
  const old = await openSchema(oldPath, { from: options.fromOld, table });
  const now = await openSchema(newPath, { from: options.fromNew, table });
  const changes = diffSchemas(old.schema, now.schema);
  const fails = ({ breaks }: SchemaChange): boolean =>
    failOn === 'any' || breaks.some((party) => failOn === 'breaking' || party === failOn);
  if (changes.some(fails)) process.exitCode = exitCodes.failed;
  const lines = changes.map(lineOf).join('');
  await print(json ? jsonReport(changes) : `${lines}${lines && '\n'}${summariseChanges(changes)}.\n`);
}
