import { UserError } from '@schema-studio/schema';
import { translatePattern } from '../patterns/translate.ts';
import { sqlText } from './literals.ts';

/** Thrown for something in the schema that Spark cannot express. */
export class UnsupportedInSpark extends UserError {}

/** Java recurses for each turn of an alternation, and overflows on a long JSON string unless the loop is possessive. */
const jsonString = { plain: String.raw`"(?:[^"\\]|\\[^\n])*"`, possessive: String.raw`"(?:[^"\\]++|\\.)*+"` };

export function javaPattern(pattern: string): string {
  const translated = translatePattern(pattern, 'none', 'java');
  if (translated === undefined || /\(\?[a-z-]*U/.test(pattern))
    throw new UnsupportedInSpark(`Java cannot express the pattern ${pattern}.`);
  return sqlText(translated.replaceAll(jsonString.plain, jsonString.possessive));
}

/** `\1` as `$1`. A digit after a group is escaped, or Java would read it as part of the group's number. */
export function javaReplacement(replacement: string): string {
  return sqlText(
    replacement.replace(/\\(\d)(\d?)|\\\\|\$/g, (all, group, digit) =>
      group ? `$${group}${digit && `\\${digit}`}` : all === '$' ? '\\$' : all,
    ),
  );
}
