// Completion and help inside an expression, for Monaco and for the forms alike.
import { aggregateFunctions, builtInFunctions, printJson, type Span } from '@schema-studio/schema';
import type { ExpressionNames } from './expression-names.ts';

export interface CompletionCandidate {
  readonly kind: 'column' | 'parameter' | 'function' | 'keyword';
  readonly label: string;
  readonly detail?: string | undefined;
  readonly description?: string | undefined;
}

const keywords = 'AND,OR,NOT,IN,BETWEEN,LIKE,IS NULL,IS NOT NULL,CASE,WHEN,THEN,ELSE,END,CAST,TRUE,FALSE,NULL'.split(
  ',',
);

export function candidatesOf({
  columns,
  params,
  functions,
  hasValue,
  hasAggregates,
}: ExpressionNames): CompletionCandidate[] {
  const of = (
    kind: CompletionCandidate['kind'],
    candidates: readonly Omit<CompletionCandidate, 'kind'>[],
  ): CompletionCandidate[] => candidates.map((candidate) => ({ ...candidate, kind }));
  return [
    ...of('parameter', hasValue ? [{ label: '$value', detail: 'this cell' }] : []),
    ...of(
      'column',
      columns.map(({ expression, ...rest }) => ({ label: expression, ...rest })),
    ),
    ...of(
      'parameter',
      Object.entries(params).map(([name, value]) => ({ label: `$${name}`, detail: printJson(value) })),
    ),
    ...of('function', [
      ...(hasAggregates ? aggregateFunctions : []).map(({ name, description }) => ({
        label: name,
        detail: `${name}(value)`,
        description,
      })),
      ...functions.map(({ name, args = [], expr, description }) => ({
        label: name,
        detail: `${name}(${args.join(', ')})`,
        description: description ?? `\`${expr}\``,
      })),
      ...builtInFunctions.map(({ name, signature, description }) => ({ label: name, detail: signature, description })),
    ]),
    ...of(
      'keyword',
      keywords.map((label) => ({ label })),
    ),
  ];
}

/** String literals and dotted names. The last quote may be unclosed. */
const lexeme = /'[^']*'?|(?:[\p{L}\p{M}\p{N}_$.]|\[\]|"[^"]*"?)+/gu;

/** The name that is being typed at `offset`, which may be empty. Undefined inside a text or a number. */
export function nameAt(text: string, offset: number): Span | undefined {
  const last = [...text.slice(0, offset).matchAll(lexeme)].at(-1);
  if (!last || last.index + last[0].length < offset) return { from: offset, to: offset };
  if (/^['\d]/.test(last[0])) return undefined;
  const isOpen = last[0].split('"').length % 2 === 0;
  const rest = (isOpen ? /^(?:[^"]*")?/ : /^[\p{L}\p{M}\p{N}_]*/u).exec(text.slice(offset))?.[0] ?? '';
  return { from: last.index, to: offset + rest.length };
}

/** Prefix matches first, then substring matches. */
export function matchingCandidates(typed: string, candidates: readonly CompletionCandidate[]): CompletionCandidate[] {
  const loose = (text: string): string => text.replaceAll('"', '').toLowerCase();
  const holding = candidates.filter(({ label }) => loose(label).includes(loose(typed)));
  const starting = holding.filter(({ label }) => loose(label).startsWith(loose(typed)));
  return [...new Set([...starting, ...holding.filter(({ kind }) => kind === 'column' || kind === 'parameter')])];
}

export function candidateAt(text: string, offset: number, names: ExpressionNames): CompletionCandidate | undefined {
  const span = nameAt(text, offset + 1);
  if (!span) return undefined;
  const isCall = text.slice(span.to).trimStart().startsWith('(');
  const name = text.slice(span.from, span.to).toLowerCase();
  return candidatesOf(names).find(
    ({ kind, label }) => label.toLowerCase() === name && isCall === (kind === 'function'),
  );
}
