// Syncs a Monaco editor with the store, in both directions. The store's text is the source of truth.

import type { Problem } from '@schema-studio/engine';
import type { Span } from '@schema-studio/schema';
import { flushTypedText, redo, setFilter, typeText, undo, useStudio } from '../state/index.ts';
import styles from './editor.module.css';
import { configureMonaco, createEditor, type Editor, monaco } from './monaco.ts';
import { changesBetween } from './text-change.ts';
import { rangeOf, registerLanguageProviders } from './yaml-language.ts';
import { countMarks, linesOfField, markErrors } from './yaml-marks.ts';

export interface YamlSession {
  /** Puts the cursor there. */
  show(span: Span): void;
  close(): void;
}

const { KeyMod, KeyCode } = monaco;

function bindKeys(editor: Editor, afterStep: () => void): monaco.IDisposable[] {
  const step = (id: string, label: string, run: () => void, keybindings: number[]): monaco.IDisposable =>
    editor.addAction({
      id,
      label,
      keybindings,
      keybindingContext: 'editorTextFocus',
      run() {
        run();
        afterStep();
      },
    });
  return [
    step('studio.undo', 'Undo', undo, [KeyMod.CtrlCmd | KeyCode.KeyZ]),
    step('studio.redo', 'Redo', redo, [KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ, KeyMod.CtrlCmd | KeyCode.KeyY]),
    // Tab indents; straight after Escape it leaves the editor.
    editor.onKeyDown(({ keyCode }) => {
      if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift)
        editor.updateOptions({ tabFocusMode: keyCode === KeyCode.Escape });
    }),
    editor.onDidFocusEditorText(() => editor.updateOptions({ tabFocusMode: false })),
  ];
}

export function openSession(host: HTMLElement): YamlSession {
  configureMonaco();
  const model = monaco.editor.createModel(useStudio.getState().text, 'yaml');
  model.updateOptions({
    insertSpaces: true,
    tabSize: 2,
    trimAutoWhitespace: false,
  });
  const editor = createEditor(host, {
    model,
    ariaLabel: 'Schema as YAML. Press Escape, then Tab, to leave.',
    wordWrap: 'on',
    wrappingIndent: 'indent',
    wordBasedSuggestions: 'off',
    quickSuggestions: { other: true, strings: true, comments: false },
    acceptSuggestionOnEnter: 'smart',
    suggest: { showWords: false },
    autoClosingBrackets: 'always',
  });
  const counts = editor.createDecorationsCollection();
  const selected = editor.createDecorationsCollection();
  let counted: readonly Problem[] = [];
  let shown = useStudio.getState().text;
  let isFollowing = false;
  let lastChange: monaco.Position | undefined;
  /** Monaco keeps a byte order mark apart from the text. */
  const shift = (): number => Number(shown.startsWith('\uFEFF'));

  const followText = (text: string): void => {
    if (text === shown) return;
    shown = text;
    isFollowing = true;
    model.setEOL(text.includes('\r\n') ? monaco.editor.EndOfLineSequence.CRLF : monaco.editor.EndOfLineSequence.LF);
    const changes = changesBetween(model.getValue(), text.slice(shift()));
    model.applyEdits(changes.map((change) => ({ range: rangeOf(model, change), text: change.text })));
    lastChange = changes[0] && model.getPositionAt(changes[0].from + changes[0].text.length);
    isFollowing = false;
  };
  const markCounts = (): void => {
    const { result, validSchema } = useStudio.getState();
    // Until the new result arrives, the existing counts move with the text.
    if (result && (result.schema !== validSchema?.schema || validSchema?.text !== shown)) return;
    const marks = countMarks(model, result?.outcome.problems ?? []);
    counted = marks.map(({ problem }) => problem);
    counts.set(marks.map(({ decoration }) => decoration));
  };
  const markSelection = (): void => {
    const { validSchema, selection, view } = useStudio.getState();
    const range = validSchema && linesOfField(model, validSchema.schema, selection, view === 'mapping');
    selected.set(range ? [{ range, options: { isWholeLine: true, marginClassName: styles.selected } }] : []);
    if (!range || editor.hasTextFocus()) return;
    editor.setPosition(range.getStartPosition());
    editor.revealRangeNearTopIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
  };
  const markDiagnostics = (): void => markErrors(model, useStudio.getState().loaded?.diagnostics ?? [], shift());

  const unsubscribe = useStudio.subscribe((now, before) => {
    followText(useStudio.getState().text);
    if (now.loaded !== before.loaded) markDiagnostics();
    if (now.result !== before.result) markCounts();
    if (now.selection !== before.selection || now.file !== before.file) markSelection();
  });
  const parts = [
    ...registerLanguageProviders(model),
    ...bindKeys(editor, () => {
      if (!lastChange) return;
      editor.setPosition(lastChange);
      editor.revealPositionInCenterIfOutsideViewport(lastChange);
      lastChange = undefined;
    }),
    model.onDidChangeContent(() => {
      if (isFollowing) return;
      lastChange = undefined;
      shown = shown.slice(0, shift()) + model.getValue();
      typeText(shown);
    }),
    editor.onDidBlurEditorText(flushTypedText),
    editor.onMouseDown(({ target: { element, position } }) => {
      if (!element?.classList.contains(styles.count ?? '')) return;
      const problem = counted.find(
        (one, index) => counts.getRange(index)?.endLineNumber === position?.lineNumber && one.unit === 'rows',
      );
      if (problem) setFilter({ rows: 'all', problem: problem.id });
    }),
    editor,
    model,
  ];
  markDiagnostics();
  markCounts();
  markSelection();

  return {
    show({ from }) {
      const position = model.getPositionAt(from - shift());
      editor.setPosition(position);
      editor.revealPositionInCenterIfOutsideViewport(position, monaco.editor.ScrollType.Immediate);
      editor.focus();
    },
    close() {
      unsubscribe();
      flushTypedText();
      for (const part of parts) part.dispose();
    },
  };
}
