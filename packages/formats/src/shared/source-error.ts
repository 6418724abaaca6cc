import { diagnosticAt, type Span, UserError } from '@schema-studio/schema';

/** An error in an imported file, whose message starts with the line and the column of the offset. */
export function errorAt(text: string, offset: number, message: string): UserError {
  const { line, column } = diagnosticAt(text, { from: offset, to: offset }, message);
  return new UserError(`Line ${line}, column ${column}: ${message}`);
}

/** A span's text on one line and cut short, for messages. */
export function excerptOf(text: string, { from, to }: Span): string {
  const line = text.slice(from, to).replace(/\s+/g, ' ').trim();
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}
