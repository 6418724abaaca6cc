// The YAML editor's decorations: errors, failure counts, and the selected column.
import type { Problem } from '@schema-studio/engine';
import { allFields, type Diagnostic, locate, parseYaml, type Schema } from '@schema-studio/schema';
import styles from './editor.module.css';
import { formatFailureCount } from './failure-count.ts';
import { monaco } from './monaco.ts';
import { rangeOf } from './yaml-language.ts';

type Model = monaco.editor.ITextModel;

export function markErrors(model: Model, diagnostics: readonly Diagnostic[], shift: number): void {
  const markers = diagnostics.map(({ message, from, to }) => ({
    ...rangeOf(model, { from: from - shift, to: Math.max(to, from + 1) - shift }),
    message,
    severity: monaco.MarkerSeverity.Error,
  }));
  monaco.editor.setModelMarkers(model, 'schema', markers);
}

export function countMarks(
  model: Model,
  problems: readonly Problem[],
): { problem: Problem; decoration: monaco.editor.IModelDeltaDecoration }[] {
  const own = problems.filter(({ origin }) => origin && origin.file === undefined);
  if (own.length === 0) return [];
  const text = model.getValue();
  const yaml = parseYaml(text);
  return own.map((problem) => {
    const { lineNumber } = model.getPositionAt(locate(yaml, text, problem.origin?.path ?? []).from);
    const end = model.getLineMaxColumn(lineNumber);
    const inlineClassName = `${styles.count} ${problem.severity === 'warning' ? styles.warning : ''}`;
    const after = {
      content: ` ${formatFailureCount(problem)} `.replaceAll(' ', '\u00A0'),
      inlineClassName,
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops: monaco.editor.InjectedTextCursorStops.Left,
    };
    const range = new monaco.Range(lineNumber, 1, lineNumber, end);
    return { problem, decoration: { range, options: { after, showIfCollapsed: true } } };
  });
}

/** The lines of a declared column, or of a part of one; with `isMapping`, those of the field that fills it, if any. */
export function linesOfField(
  model: Model,
  schema: Schema,
  name: string | null,
  isMapping: boolean,
): monaco.Range | undefined {
  const mappingField = isMapping ? schema.mapping?.fields.find(({ to }) => to === name) : undefined;
  const origin = mappingField?.origin ?? allFields(schema.columns).find((one) => one.name === name)?.field.origin;
  if (!origin || origin.file !== undefined) return undefined;
  const text = model.getValue();
  const node: unknown = parseYaml(text).getIn(origin.path, true);
  const [from, to] = (node as { range?: number[] } | undefined)?.range ?? [];
  return from === undefined ? undefined : rangeOf(model, { from, to: text.slice(0, to).trimEnd().length });
}
