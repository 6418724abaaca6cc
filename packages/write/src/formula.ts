const formulaStart = /^[=+\-@\t\r]/;

/** Whether a spreadsheet would take this text for a formula, were it typed in or read from CSV. */
export function looksLikeFormula(text: string): boolean {
  return formulaStart.test(text);
}
