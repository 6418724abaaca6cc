import type { Span } from '@schema-studio/schema';
import { shownTable, useStudio } from '../state/index.ts';
import { monaco } from './monaco.ts';
import { asMarkdown, type Completion, type CompletionContext, completionsAt, helpAt } from './yaml-help.ts';

const { CompletionItemKind, CompletionItemInsertTextRule } = monaco.languages;

const kinds = {
  key: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  column: CompletionItemKind.Field,
  parameter: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  keyword: CompletionItemKind.Keyword,
};

export const rangeOf = (model: monaco.editor.ITextModel, { from, to }: Span): monaco.Range =>
  monaco.Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to));

function completionContext(): CompletionContext {
  const state = useStudio.getState();
  const sources = shownTable(state)?.columns.map(({ name }) => name) ?? [];
  return { schema: state.validSchema?.schema, sources, tables: Object.keys(state.tables) };
}

function itemOf(
  model: monaco.editor.ITextModel,
  completion: Completion,
  index: number,
): monaco.languages.CompletionItem {
  const { kind, label, detail, description, before, after = '', filter } = completion;
  const literally = (text: string): string => text.replace(/[$}\\]/g, '\\$&');
  return {
    label: { label, description: detail },
    kind: kinds[kind],
    documentation: description && { value: asMarkdown(description) },
    insertText: `${literally(before)}$0${literally(after)}`,
    insertTextRules: CompletionItemInsertTextRule.InsertAsSnippet,
    filterText: filter,
    sortText: String(index).padStart(5, '0'),
    range: rangeOf(model, completion),
    ...(before.endsWith(': ') && { command: { id: 'editor.action.triggerSuggest', title: 'Suggest' } }),
  };
}

/** Completion and hover help for this model alone: other YAML, such as an export, is no schema document. */
export function registerLanguageProviders(own: monaco.editor.ITextModel): monaco.IDisposable[] {
  return [
    monaco.languages.registerCompletionItemProvider('yaml', {
      triggerCharacters: [' ', '$', '.', '['],
      provideCompletionItems(model, position, { triggerCharacter }) {
        const line = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
        const isIdle = triggerCharacter === ' ' && !/[:,{] $|^\s*- $/.test(line);
        if (model !== own || isIdle) return undefined;
        const completions = completionsAt(model.getValue(), model.getOffsetAt(position), completionContext());
        return { suggestions: completions.map((completion, index) => itemOf(model, completion, index)) };
      },
    }),
    monaco.languages.registerHoverProvider('yaml', {
      provideHover(model, position) {
        const value = model === own && helpAt(model.getValue(), model.getOffsetAt(position), completionContext());
        return value ? { contents: [{ value }] } : undefined;
      },
    }),
  ];
}
