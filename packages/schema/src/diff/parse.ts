import { familyOf } from '../catalogue/types.ts';
import { acceptedFormats, formatsConflict, isAmbiguousFormat } from '../conversion/format-list.ts';
import type { Parse } from '../document/model.ts';
import type { Field } from '../document/schema.ts';
import { both, breaking, type Effect, keyChange, type Pair, type SchemaChange, unknownEffect } from './change.ts';

const lacking = (words: readonly string[], among: readonly string[]): string[] =>
  words.filter((word) => !among.includes(word));

function nullsEffect(fields: Pair<Field>): Effect {
  const { old, now } = both(fields, ({ parse }) => parse.nulls ?? []);
  const { type, nullable, default: fallback, checks } = fields.now;
  const isText = type === 'string' || type === 'any';
  // "n/a" was no number and failed, but "-999" was one, and now turns into null.
  const couldBeValue = (word: string): boolean => isText || /\d|^(nan|[+-]?inf.*|true|false)$/i.test(word);
  const [emptied, dropped] = [lacking(now, old).some(couldBeValue), lacking(old, now)];
  return breaking(
    (emptied && !nullable && fallback === undefined) || (dropped.length > 0 && (!isText || checks.length > 0)),
    emptied || dropped.some(couldBeValue),
  );
}

function wordsEffect(fields: Pair<Field>, key: 'true_values' | 'false_values'): Effect {
  const usual = { true_values: ['true', '1'], false_values: ['false', '0'] };
  const wordsOf = ({ parse }: Field, which: typeof key): string[] =>
    (parse[which] ?? usual[which]).map((word) => word.toLowerCase());
  const dropped = lacking(wordsOf(fields.old, key), wordsOf(fields.now, key));
  const opposite = wordsOf(fields.now, key === 'true_values' ? 'false_values' : 'true_values');
  const unknown = lacking(dropped, opposite);
  return breaking(unknown.length > 0, unknown.length < dropped.length);
}

/** While every old format is kept, all old text still fits. It keeps its value unless a conflicting format gets ahead. */
function formatEffect(fields: Pair<Field>): Effect {
  const { old, now } = both(fields, ({ parse }) => acceptedFormats(parse));
  if (
    lacking(now, old).length === 0 &&
    lacking(old, now).length > 0 &&
    !old.some((format) => isAmbiguousFormat(fields.old.parse, format))
  ) {
    return breaking(true, false);
  }
  if (lacking(old, now).length > 0) return unknownEffect;
  const ahead = (formats: readonly string[], format: string): readonly string[] =>
    formats.slice(0, formats.indexOf(format));
  const isOvertaken = (format: string): boolean =>
    lacking(ahead(now, format), ahead(old, format)).some((other) => formatsConflict(other, format));
  return old.some(isOvertaken) ? unknownEffect : breaking(false, false);
}

/** Text that is valid under both settings, such as 01/02/2024 or 1,250, may be parsed as a different value. */
const effects: Readonly<Record<keyof Parse, (fields: Pair<Field>) => Effect>> = {
  format: formatEffect,
  decimal_mark: (fields) =>
    (fields.old.parse.decimal_mark ?? '.') === (fields.now.parse.decimal_mark ?? '.')
      ? breaking(false, false)
      : breaking(true, fields.now.parse.group_mark !== undefined),
  group_mark: ({ old, now }) => breaking(old.parse.group_mark !== undefined && familyOf(now) === 'number', false),
  nulls: nullsEffect,
  true_values: (fields) => wordsEffect(fields, 'true_values'),
  false_values: (fields) => wordsEffect(fields, 'false_values'),
};

export function parseChanges(column: string, fields: Pair<Field>): SchemaChange[] {
  return Object.entries(effects).flatMap(([key, effect]) => {
    const values = both(fields, ({ parse }) => parse[key as keyof Parse]);
    return keyChange(column, `parse.${key}`, values, effect(fields));
  });
}
