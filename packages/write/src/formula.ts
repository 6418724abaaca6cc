const formulaStart = /^[=+\-@\t\r]/;

const currency = '[$€£¥]';
/** A space is allowed only before a group of three digits, which leaves out most phone numbers. */
const digits = "[.,]?\\d(?:[\\d.,'’]|[ \\u00a0\\u202f](?=\\d{3}(?!\\d)))*";
const number = `(?:${currency} ?)?${digits}(?:e[+-]?\\d+)?(?:[ \\u00a0]?(?:%|${currency}))?`;
const isoDuration = 'P(?=T?\\d)(?:\\d+W)?(?:\\d+D)?(?:T(?=\\d)(?:\\d+H)?(?:\\d+M)?(?:\\d+(?:[.,]\\d+)?S)?)?';

/**
 * A sign before one constant, or dashes alone: no operation, call or cell reference. `-1:30` is not among these,
 * since it refers to the rows 1 to 30.
 */
const signedConstant = new RegExp(`^[+-](?:${number}|inf|infinity|nan|${isoDuration}|-*) *$`, 'i');

/** Whether a spreadsheet starts a formula with this text's first character. */
export function startsLikeFormula(text: string): boolean {
  return formulaStart.test(text);
}

/** Whether a spreadsheet could run this text, were it read from CSV. */
export function isFormula(text: string): boolean {
  return startsLikeFormula(text) && !signedConstant.test(text);
}
