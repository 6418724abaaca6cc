import type { editor } from 'monaco-editor';

/** Monaco takes only six-digit colours, and the build may shorten those of the tokens. */
function colour(token: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim();
  return value.length === 4 ? value.replace(/\w/g, '$&$&') : value;
}

const syntax = {
  '': 'text',
  identifier: 'text',
  type: 'accent-text',
  'type.identifier': 'text',
  keyword: 'warning',
  number: 'success',
  string: 'success',
  'string.yaml': 'text',
  'string.sql': 'success',
  'predefined.sql': 'accent-text',
  'operator.sql': 'text-muted',
  'number.hex': 'success',
  regexp: 'success',
  tag: 'accent-text',
  namespace: 'accent-text',
  comment: 'text-muted',
  delimiter: 'text-muted',
  operators: 'text-muted',
};

const parts = {
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editorCursor.foreground': 'text',
  'editorLineNumber.foreground': 'text-muted',
  'editorLineNumber.dimmedForeground': 'text-muted',
  'editorLineNumber.activeForeground': 'text',
  'editorIndentGuide.background1': 'border-soft',
  'editorIndentGuide.activeBackground1': 'border-strong',
  'editorBracketMatch.background': 'surface-hover',
  'editorBracketMatch.border': 'border-strong',
  // Monaco colours brackets by their depth, whatever its options say.
  ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, 'text-muted'])),
  'editorError.foreground': 'error',
  'editorWidget.background': 'surface-raised',
  'editorWidget.border': 'border-strong',
  'editorSuggestWidget.selectedBackground': 'accent-soft',
  'editorSuggestWidget.selectedForeground': 'text',
  'editorSuggestWidget.selectedIconForeground': 'text',
  'editorSuggestWidget.highlightForeground': 'accent-text',
  'editorSuggestWidget.focusHighlightForeground': 'accent-text',
  'list.hoverBackground': 'surface-hover',
  'input.background': 'surface',
  'textLink.foreground': 'accent-text',
  focusBorder: 'accent-text',
};

/** Makes Monaco's theme from the design tokens, now and whenever the colour scheme changes. */
export function followTheme({ defineTheme, setTheme }: Pick<typeof editor, 'defineTheme' | 'setTheme'>): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    defineTheme('studio', {
      base: dark.matches ? 'vs-dark' : 'vs',
      inherit: true,
      rules: Object.entries(syntax).map(([token, name]) => ({
        token,
        foreground: colour(name),
        ...(token === 'comment' && { fontStyle: 'italic' }),
      })),
      colors: {
        ...Object.fromEntries(Object.entries(parts).map(([part, name]) => [part, colour(name)])),
        'editor.selectionBackground': `${colour('chart')}66`,
        'editor.inactiveSelectionBackground': `${colour('chart')}33`,
      },
    });
    setTheme('studio');
  };
  apply();
  dark.addEventListener('change', apply);
}
