// Converts between the text of a field and a value of the document.
import {
  digitsOf,
  familyOf,
  isScalar,
  numberFrom,
  parseYaml,
  printJson,
  type Scalar,
  scalarText,
  type TypeName,
  valueOfYaml,
} from '@schema-studio/schema';

/** Text that is not a number stays text, so that the document's validation reports it. */
export const numberOrText = (text: string): Scalar => (digitsOf(text) === undefined ? text : numberFrom(text.trim()));

/** Without a type, text is a number only if that loses nothing: `01067` stays text. */
export function parseScalar(text: string, type: TypeName = 'any'): Scalar {
  const family = familyOf({ type });
  if (family === 'number') return numberOrText(text);
  if ((family === 'boolean' || family === 'any') && /^(true|false)$/.test(text)) return text === 'true';
  return family === 'any' && digitsOf(text) === text ? numberFrom(text) : text;
}

export const textOf = (value: unknown): string =>
  value === undefined || value === null ? '' : isScalar(value) ? scalarText(value) : printJson(value);

/** Like `parseScalar`, but text in brackets or quotes is parsed as YAML once it is complete. */
export function parseValue(text: string): unknown {
  const yaml = /^[[{"]/.test(text) ? parseYaml(text) : undefined;
  try {
    return yaml?.errors.length === 0 ? valueOfYaml(yaml) : parseScalar(text);
  } catch {
    // `[*a]` is an alias without an anchor.
    return text;
  }
}

/** The inverse of `parseValue`. */
export const formatValue = (value: unknown): string =>
  typeof value === 'string' && parseValue(value) !== value ? JSON.stringify(value) : textOf(value);

export const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());

export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1).replaceAll('_', ' ');

export function unusedName(stem: string, taken: readonly string[]): string {
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem}_${number}`;
  return name;
}
