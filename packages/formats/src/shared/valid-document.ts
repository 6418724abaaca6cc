import {
  type DocumentPath,
  loadSchema,
  printJson,
  type SchemaDocument,
  UserError,
  withoutDefaults,
} from '@schema-studio/schema';
import type { ImportedTable, Loss } from '../format.ts';
import type { Descriptor } from './descriptor.ts';
import { notImported } from './loss.ts';
import { LossReporter } from './loss-reporter.ts';

type Holder = Record<string | number, unknown>;

/** Removes the check, default or parsing option at a path, and reports it. False for any other path. */
function discard(document: SchemaDocument, path: DocumentPath, cause: string, table: LossReporter): boolean {
  let [holder, reporter] = [document as unknown as Holder, table];
  for (const [index, step] of path.entries()) {
    const [inner, next = ''] = [holder[step] as Holder | undefined, path[index + 1]];
    if (inner === undefined) return false;
    if (step === 'checks' || step === 'parse' || step === 'default') {
      const what = step === 'checks' ? String((inner[next] as Holder | undefined)?.check ?? 'check') : step;
      const subject = { checks: `the check ${what}`, parse: `the parsing option ${next}`, default: 'the default' }[
        step
      ];
      reporter.report(what, notImported(`${subject}. ${cause.replace(/\.$/, '')}`));
      if (step === 'default') return Reflect.deleteProperty(holder, step);
      return Object.hasOwn(inner, next) && Reflect.deleteProperty(inner, next);
    }
    if (step === 'items' || step === 'keys' || step === 'values') reporter = reporter.part(step);
    else if (typeof step === 'number') reporter = reporter.field(String(inner.name));
    holder = inner;
  }
  return false;
}

const withoutGaps = (_key: string, value: unknown): unknown => (Array.isArray(value) ? value.flat(0) : value);

/**
 * A document that is sure to load. Other tools find a rule that does not fit its column only when it runs; a document
 * cannot hold one, nor a lookahead, so each becomes a loss.
 */
export function validDocument(
  imported: SchemaDocument,
  table = new LossReporter(),
  descriptor?: Descriptor,
): { document: SchemaDocument; losses: Loss[] } {
  let document: SchemaDocument = JSON.parse(JSON.stringify(imported));
  for (;;) {
    const { diagnostics } = loadSchema(printJson(document));
    const [first] = diagnostics;
    if (!first) return { document, losses: table.losses };
    const discarded = diagnostics.filter(({ path, message }) => discard(document, path, message, table));
    if (discarded.length === 0) {
      descriptor?.refuse(first.message);
      throw new UserError(first.message);
    }
    document = JSON.parse(JSON.stringify(document, withoutGaps));
  }
}

export function validTable(
  written: Omit<SchemaDocument, 'version'>,
  descriptor: Descriptor,
  table: LossReporter,
): ImportedTable {
  const { document, losses } = validDocument({ version: 1, ...written }, table, descriptor);
  return { name: document.name ?? 'table', document: withoutDefaults(document), losses };
}
