import { UserError } from './user-error.ts';

export type DocumentPath = readonly (string | number)[];

/** Offsets into a text; `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** For the errors that other code tells apart. */
export type SchemaErrorCode = 'recursion' | 'unknown_function' | 'unknown_parameter' | 'over_limit';

interface Details {
  readonly code?: SchemaErrorCode;
  /** The document's function in whose text it was found. */
  readonly inFunction?: { readonly name: string; readonly message: string };
}

/** An error in the document. It gathers its position on the way up: see `at` and `within`. */
export class SchemaError extends UserError {
  /** Where in an expression's text, if the value at `path` is one. */
  readonly span: Span | undefined;
  readonly path: DocumentPath;
  readonly details: Details;

  constructor(message: string, span?: Span, path: DocumentPath = [], details: Details = {}) {
    super(message);
    this.span = span;
    this.path = path;
    this.details = details;
  }
}

/** Runs `work` on the part of the document at `path`, so that its errors point there. */
export function at<Result>(path: DocumentPath, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    throw new SchemaError(error.message, error.span, [...path, ...error.path], error.details);
  }
}

/** Runs `work`, and gives this span to an error that has none. */
export function within<Result>(span: Span | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SchemaError) || error.span || !span) throw error;
    throw new SchemaError(error.message, { from: span.from, to: span.to }, [], error.details);
  }
}
