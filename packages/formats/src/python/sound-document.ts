import { type DocumentPath, loadSchema, printDocument, type SchemaDocument, UserError } from '@schema-studio/schema';
import type { Loss } from '../format.ts';

type Node = Record<string | number, unknown>;

const suffixes: Readonly<Record<string, string>> = { items: '[]', keys: '{key}', values: '{}' };

/** Takes out the check or the default that a mistake lies in; undefined if it lies elsewhere. */
function remove(document: object, path: DocumentPath, cause: string): Loss | undefined {
  let [node, column] = [document as Node, ''];
  for (const [index, step] of path.entries()) {
    const about = { column: column || null };
    if (step === 'default') {
      delete node.default;
      return { ...about, check: 'default', message: `The default is left out. ${cause}` };
    }
    if (step === 'checks') {
      const [{ check }] = (node.checks as Node[]).splice(Number(path[index + 1]), 1) as [Node];
      return { ...about, check: String(check), message: `The check ${check} is left out. ${cause}` };
    }
    node = (node[step] ?? {}) as Node;
    column += typeof step === 'number' ? `${column && '.'}${node.name}` : (suffixes[step] ?? '');
  }
  return undefined;
}

/** Python finds a check that does not fit its column only when it runs; a document cannot hold one, so it is a loss. */
export function soundDocument(imported: SchemaDocument): { document: SchemaDocument; losses: Loss[] } {
  const document = JSON.parse(JSON.stringify(imported)) as SchemaDocument;
  const losses: Loss[] = [];
  for (;;) {
    const [mistake] = loadSchema(printDocument(document)).diagnostics;
    if (!mistake) return { document, losses };
    const loss = remove(document, mistake.path, mistake.message);
    if (!loss) throw new UserError(mistake.message);
    losses.push(loss);
  }
}
