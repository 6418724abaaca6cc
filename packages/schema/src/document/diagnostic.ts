import type { DocumentPath, Span } from '../schema-error.ts';

/** An error in a document, with its position. Lines and columns count from 1. */
export interface Diagnostic extends Span {
  readonly message: string;
  readonly path: DocumentPath;
  readonly line: number;
  readonly column: number;
}

export function diagnosticAt(text: string, { from, to }: Span, message: string, path: DocumentPath = []): Diagnostic {
  const before = text.slice(0, from);
  return { message, path, from, to, line: before.split('\n').length, column: from - before.lastIndexOf('\n') };
}

export const describeDiagnostic = (file: string, { line, column, message }: Diagnostic): string =>
  `${file}, line ${line}, column ${column}: ${message}`;
