import {
  applyEdits,
  type Diagnostic,
  type DocumentPath,
  type Edit,
  loadSchema,
  locate,
  messageOf,
  parseYaml,
  type Span,
} from '@schema-studio/schema';
import { edit, findAmong, useStudio } from '../../state/index.ts';
import { toast } from '../../ui/index.ts';

/** Why a change was not made. */
export interface EditError {
  readonly message: string;
  readonly path: DocumentPath;
  /** In an expression, the part that is wrong. */
  readonly span?: Span | undefined;
}

/** A diagnostic's span is in the YAML text, but a field shows the value without quotes or escapes. */
function spanInValue(text: string, { path, from, to }: Diagnostic): Span | undefined {
  const yaml = parseYaml(text);
  const value: unknown = yaml.getIn(path);
  if (typeof value !== 'string') return undefined;
  const starts = value.split('').map((_, at) => locate(yaml, text, path, { span: { from: at, to: at + 1 } }).from);
  const first = starts.findIndex((start, at) => start >= from && value[at] !== ' ');
  const last = starts.findLastIndex((start, at) => start < to && value[at] !== ' ');
  return first < 0 ? { from: value.length, to: value.length } : { from: first, to: Math.max(first, last) + 1 };
}

/** Applies the edits only if the document is valid afterwards, so that no form can break it. */
export function tryEdit(edits: readonly Edit[], undoKey?: string): EditError | undefined {
  const { text, file, schemas } = useStudio.getState();
  try {
    const next = applyEdits(text, edits);
    const [diagnostic] = loadSchema(next, { file, find: findAmong(schemas) }).diagnostics;
    if (diagnostic) return { message: diagnostic.message, path: diagnostic.path, span: spanInValue(next, diagnostic) };
  } catch (error) {
    return { message: messageOf(error), path: [] };
  }
  edit(edits, undoKey);
  return undefined;
}

/** For a button, which has no field to show an error in. */
export function applyOrToast(edits: readonly Edit[], undoKey?: string): boolean {
  const editError = tryEdit(edits, undoKey);
  if (editError) toast({ tone: 'error', title: 'The change was not made', message: editError.message });
  return editError === undefined;
}
