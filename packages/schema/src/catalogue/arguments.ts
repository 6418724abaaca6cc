// The Zod types that the document is made of. Each has the metadata that forms and the editor need.
import { z } from 'zod';
import { didYouMean } from '../names.ts';
import { isNumeral, isNumeric, isScalar, type Scalar, scalarText, toNumber, type Value } from '../scalar.ts';
import { quoted } from '../wording.ts';

// Zod would try `new Function`, which the studio's content policy forbids, and browsers report as an error.
z.config({ jitless: true });

/** Which control a form shows for an argument. */
export type Input =
  /** Of the column's type, or of any type where there is no column. */
  | 'value'
  | 'values'
  | 'text'
  | 'texts'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'choice'
  | 'pattern'
  | 'date-format'
  /** One format, or a list of them. */
  | 'date-formats'
  | 'expression'
  | 'expressions'
  /** A declared column in a check; a path of the source in a mapping. */
  | 'column'
  | 'columns'
  /** The name of a second file. */
  | 'table'
  /** A list of `{from, to}`. */
  | 'pairs';

interface FormText {
  readonly label: string;
  readonly description: string;
  readonly default?: Scalar;
}

export interface Argument extends FormText {
  readonly name: string;
  readonly input: Input;
  readonly required: boolean;
  readonly choices?: readonly string[];
}

const inputs = new WeakMap<z.ZodType, FormText & { input: Input; choices?: readonly string[] }>();

function withFormInput<Type extends z.ZodType>(
  type: Type,
  input: Input,
  about: FormText,
  choices?: readonly string[],
): Type {
  const { label, ...rest } = about;
  const described = type.meta({ title: label, ...rest });
  inputs.set(described, { ...about, input, ...(choices && { choices }) });
  return described;
}

/** YAML reads `2024` and `true` as a number and a boolean, even where text is meant. */
export const text = z.preprocess((value) => (isScalar(value) ? scalarText(value) : value), z.string());
const asNumber = (value: unknown): unknown => (isNumeral(value) ? toNumber(value) : value);
export const scalar = z
  .custom<Scalar>(isScalar, 'must be text, a number, true or false')
  .meta({ type: ['string', 'number', 'boolean'] });
export const anyValue = z.custom<Value>((value) => value !== undefined, 'is missing');
export const oneOrMore = <Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> =>
  z.preprocess((value) => (isScalar(value) ? [value] : value), z.array(item).min(1));
export const wholeNumber = (least: number, most = Number.MAX_SAFE_INTEGER): z.ZodType<number> =>
  z.preprocess(asNumber, z.int().min(least).max(most));

/** An object whose unknown keys are refused, each on a line of the message, with a similar known key if there is one. */
export function keys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const errorMessage = (key: string): string => `Unknown key ${quoted(key)}.${didYouMean(key, Object.keys(shape))}`;
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? issue.keys.map(errorMessage).join('\n') : undefined),
  });
}

type Maker<Output> = (label: string, description: string, fallback?: Scalar) => z.ZodType<Output>;

const maker =
  <Output>(input: Input, type: z.ZodType<Output>): Maker<Output> =>
  (label, description, fallback) =>
    withFormInput(type, input, { label, description, ...(fallback !== undefined && { default: fallback }) });

export const argument = {
  value: maker('value', scalar),
  nullableValue: maker('value', scalar.nullable()),
  values: maker('values', z.array(scalar)),
  text: maker('text', text),
  texts: maker('texts', z.array(text)),
  exactNumber: maker('number', z.custom<Scalar>(isNumeric, 'must be a number').meta({ type: 'number' })),
  number: maker('number', z.preprocess(asNumber, z.number())),
  count: maker('integer', wholeNumber(0)),
  integer: maker('integer', wholeNumber(-18, 38)),
  boolean: maker('boolean', z.boolean()),
  pattern: maker('pattern', text),
  dateFormat: maker('date-format', text),
  dateFormats: maker('date-formats', z.union([text, z.array(text).min(1)], 'must be text or a list of texts')),
  expression: maker('expression', text),
  expressions: maker('expressions', oneOrMore(text)),
  column: maker('column', text),
  columns: maker('columns', oneOrMore(text)),
  table: maker('table', text),
  pairs: maker('pairs', z.array(keys({ from: scalar.nullable(), to: scalar.nullable() }))),
  choice: <const Choice extends string>(
    label: string,
    description: string,
    choices: readonly Choice[],
    fallback?: NoInfer<Choice>,
  ): z.ZodType<Choice> =>
    withFormInput(z.enum(choices), 'choice', { label, description, ...(fallback && { default: fallback }) }, choices),
} as const;

/** The arguments of a catalogue entry, or any other keys that were made with `argument`, for a form to show. */
export function argumentsOf(shape: z.ZodRawShape): Argument[] {
  return Object.entries(shape).flatMap(([name, type]) => {
    const optional = type instanceof z.ZodOptional;
    const about = inputs.get((optional ? type.unwrap() : type) as z.ZodType);
    return about ? [{ ...about, name, required: !optional }] : [];
  });
}

export type ArgumentsOf<Shape extends z.ZodRawShape> = Readonly<z.output<z.ZodObject<Shape>>>;

/** The documents that a catalogue's entries describe: one object type for each, tagged with its name under `Tag`. */
export type EntryUsage<Tag extends string, Catalogue extends Record<string, { args: z.ZodRawShape }>> = {
  [Name in keyof Catalogue]: { readonly [Key in Tag]: Name } & (keyof Catalogue[Name]['args'] extends never
    ? unknown
    : ArgumentsOf<Catalogue[Name]['args']>);
}[keyof Catalogue];
