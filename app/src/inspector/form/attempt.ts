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
export interface Refusal {
  readonly message: string;
  readonly path: DocumentPath;
  /** In an expression, the part that is wrong. */
  readonly span?: Span | undefined;
}

/** A diagnostic is placed in the document's text; a field shows the value, without quotes or escapes. */
function spanInValue(text: string, { path, from, to }: Diagnostic): Span | undefined {
  const yaml = parseYaml(text);
  const value: unknown = yaml.getIn(path);
  if (typeof value !== 'string') return undefined;
  const starts = value.split('').map((_, at) => locate(yaml, text, path, { span: { from: at, to: at + 1 } }).from);
  const first = starts.findIndex((start, at) => start >= from && value[at] !== ' ');
  const last = starts.findLastIndex((start, at) => start < to && value[at] !== ' ');
  return first < 0 ? { from: value.length, to: value.length } : { from: first, to: Math.max(first, last) + 1 };
}

/** Makes the edits only if the document is sound after them, so that no form can break it. */
export function attempt(edits: readonly Edit[], place?: string): Refusal | undefined {
  const { text, file, schemas } = useStudio.getState();
  try {
    const next = applyEdits(text, edits);
    const [mistake] = loadSchema(next, { file, find: findAmong(schemas) }).diagnostics;
    if (mistake) return { message: mistake.message, path: mistake.path, span: spanInValue(next, mistake) };
  } catch (error) {
    return { message: messageOf(error), path: [] };
  }
  edit(edits, place);
  return undefined;
}

/** For a button, which has no field to show a refusal in. */
export function perform(edits: readonly Edit[], place?: string): boolean {
  const refusal = attempt(edits, place);
  if (refusal) toast({ tone: 'error', title: 'The change was not made', message: refusal.message });
  return refusal === undefined;
}
