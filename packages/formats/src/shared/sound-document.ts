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
import { Site } from './site.ts';

type Holder = Record<string | number, unknown>;

/** Takes out the check, the default or the spelling at a path, and reports it. False where the path is in none. */
function discard(document: SchemaDocument, path: DocumentPath, cause: string, table: Site): boolean {
  let [holder, site] = [document as unknown as Holder, table];
  for (const [index, step] of path.entries()) {
    const [inner, next = ''] = [holder[step] as Holder | undefined, path[index + 1]];
    if (inner === undefined) return false;
    if (step === 'checks' || step === 'parse' || step === 'default') {
      const what = step === 'checks' ? String((inner[next] as Holder | undefined)?.check ?? 'check') : step;
      const subject = { checks: `The check ${what}`, parse: `The spelling ${next}`, default: 'The default' }[step];
      site.lose(what, `${subject} is left out. ${cause}`);
      if (step === 'default') return Reflect.deleteProperty(holder, step);
      return Object.hasOwn(inner, next) && Reflect.deleteProperty(inner, next);
    }
    if (step === 'items' || step === 'keys' || step === 'values') site = site.part(step);
    else if (typeof step === 'number') site = site.field(String(inner.name));
    holder = inner;
  }
  return false;
}

const withoutGaps = (_key: string, value: unknown): unknown => (Array.isArray(value) ? value.flat(0) : value);

/**
 * A document that is sure to load. Other tools find a rule that does not fit its column only when it runs; a document
 * cannot hold one, nor a lookahead, so each becomes a loss.
 */
export function soundDocument(
  imported: SchemaDocument,
  table = new Site(),
  place?: Descriptor,
): { document: SchemaDocument; losses: Loss[] } {
  let document: SchemaDocument = JSON.parse(JSON.stringify(imported));
  for (;;) {
    const { diagnostics } = loadSchema(printJson(document));
    const [first] = diagnostics;
    if (!first) return { document, losses: table.losses };
    const discarded = diagnostics.filter(({ path, message }) => discard(document, path, message, table));
    if (discarded.length === 0) {
      place?.refuse(first.message);
      throw new UserError(first.message);
    }
    document = JSON.parse(JSON.stringify(document, withoutGaps));
  }
}

export function soundTable(written: Omit<SchemaDocument, 'version'>, place: Descriptor, table: Site): ImportedTable {
  const { document, losses } = soundDocument({ version: 1, ...written }, table, place);
  return { name: document.name ?? 'table', document: withoutDefaults(document), losses };
}
