import { UserError } from './user-error.ts';

export type DocumentPath = readonly (string | number)[];

/** Offsets into a text; `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A mistake in the document. It gathers its place on the way up: see `at`. */
export class Mistake extends UserError {
  /** Where in an expression's text, if the value at `path` is one. */
  readonly span: Span | undefined;
  readonly path: DocumentPath;

  constructor(message: string, span?: Span, path: DocumentPath = []) {
    super(message);
    this.span = span;
    this.path = path;
  }
}

/** Runs `work` on the part of the document at `path`, so that its mistakes are placed there. */
export function at<Result>(path: DocumentPath, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Mistake ? new Mistake(error.message, error.span, [...path, ...error.path]) : error;
  }
}
