/**
 * What a cell held in its file. A cell is always stored as text; its kind determines how that text is read.
 * Each kind is one letter, so that the kinds of a whole row fit in one short string.
 */
export const Kind = {
  /** Text of a text table, which stores no types. */
  untyped: 'u',
  /** A value stored as text: a JSON string, a spreadsheet's text cell. */
  string: 's',
  /** A stored number, with all its digits, in JSON notation (or `NaN`, `Infinity`, `-Infinity`). */
  number: 'n',
  /** A stored `true` or `false`. */
  boolean: 'b',
  /** A stored date, time, timestamp or duration, in ISO 8601. */
  temporal: 't',
  /** Stored bytes, in base64. */
  binary: 'x',
  /** An object or a map, as JSON without white space. */
  object: 'o',
  /** A list, as JSON without white space. */
  array: 'a',
  null: '0',
  /** The record does not have this key. */
  absent: '-',
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

/** What was seen at one path of a file's records, over all rows. */
export interface Shape {
  /** How many values of each kind. Absent keys are not counted. */
  readonly counts: Readonly<Partial<Record<Kind, number>>>;
  /** The keys of the objects, in order of first appearance. */
  readonly fields?: readonly { readonly name: string; readonly shape: Shape }[];
  /** Replaces `fields` where the objects have too many different keys to be anything but a map. */
  readonly values?: Shape;
  readonly items?: Shape;
}
