import { type DraftChecks, type DraftFit, readingNotices } from '@schema-studio/engine';
import { counted, printDocument, printDocumentJson } from '@schema-studio/schema';
import { print, printNotices, showProgress } from '../terminal.ts';
import { type DataOptions, loadFile, withEngine } from '../with-engine.ts';

export function infer(
  path: string,
  options: DataOptions & { readonly json?: boolean; readonly checks: DraftChecks; readonly fit: DraftFit },
): Promise<void> {
  return withEngine(options, async (engine) => {
    const table = await loadFile(engine, path, options.read);
    showProgress('Drafting');
    const { document, notices } = await engine.draft(table, { checks: options.checks, fit: options.fit });
    const [first] = table.malformed;
    const malformed = first
      ? [
          `The draft leaves out ${counted(table.malformed.length, 'malformed row')}. The first, on line ${first.line}, ${first.reason}.`,
        ]
      : [];
    printNotices([...readingNotices(table), ...malformed, ...notices]);
    const { version, name, ...rest } = document;
    await print((options.json ? printDocumentJson : printDocument)({ version, name, read: options.read, ...rest }));
  });
}
