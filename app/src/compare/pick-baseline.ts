import { printDocument, UserError } from '@schema-studio/schema';
import { recognise } from '../intake/recognise.ts';
import { chooseTables } from '../intake/table-choice.ts';
import { filesNamedBy } from '../state/bases.ts';
import { newKey } from '../state/new-key.ts';
import { pickFiles, toast, toastFailure } from '../ui/index.ts';
import { addBaseline, type Baseline } from './baseline.ts';

async function textOf(file: File): Promise<string | undefined> {
  const found = await recognise(file);
  if (found.kind === 'schema') return found.text;
  if (found.kind === 'data') throw new UserError(`${file.name} is data. Drop it on the page to see its drift.`);
  const [table] = found.tables.length > 1 ? await chooseTables(file.name, found.tables) : found.tables;
  if (table?.losses.length) {
    const { describeLoss } = await import('@schema-studio/formats');
    const message = table.losses.map(describeLoss).join('\n');
    toast({ title: `Not imported from ${file.name}, and so not compared`, message, stays: true });
  }
  return table && printDocument(table.document);
}

/** Asks for a schema in any format that can be imported, with its bases if it has any. None of them is opened. */
export async function pickBaseline(): Promise<void> {
  try {
    const files: Baseline['files'][number][] = [];
    for (const file of await pickFiles({ multiple: true })) {
      const text = await textOf(file);
      if (text !== undefined) files.push({ file: file.name, text });
    }
    const named = files.flatMap(({ text }) => filesNamedBy(text));
    const first = files.find(({ file }) => !named.includes(file)) ?? files[0];
    if (!first) return;
    const baseline = { id: newKey(), label: first.file, description: 'A file', files: [first, ...files] };
    addBaseline(baseline);
  } catch (error) {
    toastFailure('The file could not be compared', error);
  }
}
