// Monaco with only the features and languages that the studio uses. Import this lazily: it is large.
import 'monaco-editor/esm/vs/base/browser/ui/codicons/codiconStyles.js';
import 'monaco-editor/esm/vs/basic-languages/python/python.contribution.js';
import 'monaco-editor/esm/vs/basic-languages/sql/sql.contribution.js';
import 'monaco-editor/esm/vs/basic-languages/typescript/typescript.contribution.js';
import 'monaco-editor/esm/vs/editor/browser/coreCommands.js';
import 'monaco-editor/esm/vs/editor/contrib/bracketMatching/browser/bracketMatching.js';
import 'monaco-editor/esm/vs/editor/contrib/clipboard/browser/clipboard.js';
import 'monaco-editor/esm/vs/editor/contrib/comment/browser/comment.js';
import 'monaco-editor/esm/vs/editor/contrib/find/browser/findController.js';
import 'monaco-editor/esm/vs/editor/contrib/folding/browser/folding.js';
import 'monaco-editor/esm/vs/editor/contrib/gotoError/browser/gotoError.js';
import 'monaco-editor/esm/vs/editor/contrib/hover/browser/hoverContribution.js';
import 'monaco-editor/esm/vs/editor/contrib/linesOperations/browser/linesOperations.js';
import 'monaco-editor/esm/vs/editor/contrib/multicursor/browser/multicursor.js';
import 'monaco-editor/esm/vs/editor/contrib/snippet/browser/snippetController2.js';
import 'monaco-editor/esm/vs/editor/contrib/suggest/browser/suggestController.js';
import 'monaco-editor/esm/vs/editor/contrib/wordOperations/browser/wordOperations.js';
import * as yaml from 'monaco-editor/esm/vs/basic-languages/yaml/yaml.js';
import * as monaco from 'monaco-editor/esm/vs/editor/editor.api.js';
import editorScript from 'monaco-editor/esm/vs/editor/editor.worker.js?worker&url';
import { startWorker } from '../offline/start-worker.ts';
import { followTheme } from './theme.ts';

export { monaco };
export type Editor = monaco.editor.IStandaloneCodeEditor;

let isConfigured = false;

/** Registers the worker, the languages and the theme. Call it before creating a model or an editor. */
export function configureMonaco(): void {
  if (isConfigured) return;
  isConfigured = true;
  self.MonacoEnvironment = { getWorker: () => startWorker('editor', editorScript) };

  // Monaco would fetch this once an editor is open, and what is typed until then would not be indented or closed.
  monaco.languages.register({ id: 'yaml' });
  monaco.languages.setLanguageConfiguration('yaml', yaml.conf);
  monaco.languages.setMonarchTokensProvider('yaml', yaml.language);

  // Monaco's own JSON support is a language server; colours need only this.
  monaco.languages.register({ id: 'json' });
  monaco.languages.setMonarchTokensProvider('json', {
    tokenizer: {
      root: [
        [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'type'],
        [/"(?:[^"\\]|\\.)*"/, 'string'],
        [/-?\d[\d.eE+-]*/, 'number'],
        [/true|false|null/, 'keyword'],
      ],
    },
  });

  followTheme(monaco.editor);
  // Text measured before the font has loaded would misplace the cursor.
  document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());
}

export function createEditor(host: HTMLElement, options: monaco.editor.IStandaloneEditorConstructionOptions): Editor {
  configureMonaco();
  return monaco.editor.create(host, {
    automaticLayout: true,
    fontFamily: getComputedStyle(host).getPropertyValue('--font-mono'),
    fontSize: 12,
    lineHeight: 20,
    lineNumbersMinChars: 3,
    lineDecorationsWidth: 0,
    padding: { top: 8, bottom: 8 },
    minimap: { enabled: false },
    scrollBeyondLastLine: false,
    scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    renderLineHighlight: 'none',
    fixedOverflowWidgets: true,
    contextmenu: false,
    dropIntoEditor: { enabled: false },
    ...options,
  });
}
