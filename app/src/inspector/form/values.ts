// Between the text of a field and a value of the document.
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

/** Text that is no number stays text, for the document's own checks to name. */
export const numberOrText = (text: string): Scalar => (digitsOf(text) === undefined ? text : numberFrom(text.trim()));

/** Without a type, text is a number only if that loses nothing: `01067` stays text. */
export function scalarFrom(text: string, type: TypeName = 'any'): Scalar {
  const family = familyOf({ type });
  if (family === 'number') return numberOrText(text);
  if ((family === 'boolean' || family === 'any') && /^(true|false)$/.test(text)) return text === 'true';
  return family === 'any' && digitsOf(text) === text ? numberFrom(text) : text;
}

export const textOf = (value: unknown): string =>
  value === undefined || value === null ? '' : isScalar(value) ? scalarText(value) : printJson(value);

/** As `scalarFrom`, and what is in brackets or quotes is read as YAML once it is complete. */
export function valueFrom(text: string): unknown {
  const yaml = /^[[{"]/.test(text) ? parseYaml(text) : undefined;
  try {
    return yaml?.errors.length === 0 ? valueOfYaml(yaml) : scalarFrom(text);
  } catch {
    // `[*a]` is an alias without an anchor.
    return text;
  }
}

/** The text that `valueFrom` reads as this value. */
export const spellValue = (value: unknown): string =>
  typeof value === 'string' && valueFrom(value) !== value ? JSON.stringify(value) : textOf(value);

export const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());

export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1).replaceAll('_', ' ');

export function unusedName(stem: string, taken: readonly string[]): string {
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem}_${number}`;
  return name;
}
