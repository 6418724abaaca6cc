import { diagnosticAt, UserError } from '@schema-studio/schema';

/** An error in an imported file, whose message starts with the line and the column of the offset. */
export function errorAt(text: string, offset: number, message: string): UserError {
  const { line, column } = diagnosticAt(text, { from: offset, to: offset }, message);
  return new UserError(`Line ${line}, column ${column}: ${message}`);
}
