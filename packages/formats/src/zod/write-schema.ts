import { translatePattern, typescript } from '@schema-studio/compile';
import {
  build,
  type Column,
  type ColumnCheck,
  columnCheckMessage,
  type Described,
  type Field,
  type PlainType,
  SchemaError,
  typeNoun,
} from '@schema-studio/schema';
import { hasDefault, isUnconditional } from '../shared/checks.ts';
import { choicesOf } from '../typescript/choices.ts';
import { type Method, methodsFor, notFinitePassing } from './native-checks.ts';
import { accessTo, isOptional, keyPartAt } from './parts.ts';
import { refineRow, refineValue, type Step, type WriteContext } from './refinements.ts';
import { valueCode } from './value-code.ts';

const { block, docComment, enclose, fits, indent, invoke, objectKey, quote, regexCode, Unprintable, use } = typescript;

const plainSchemas: Readonly<Record<Exclude<PlainType, 'float32'>, string>> = {
  string: 'z.string()',
  boolean: 'z.boolean()',
  int8: 'z.int().gte(-128).lte(127)',
  int16: 'z.int().gte(-32768).lte(32767)',
  int32: 'z.int32()',
  int64: `${use('int64')}()`,
  float64: 'z.number()',
  date: `${use('isoDate')}()`,
  time: `${use('isoTime')}()`,
  timestamp: `${use('isoTimestamp')}()`,
  timestamptz: `${use('isoTimestamp')}('Z')`,
  duration: `${use('isoDuration')}()`,
  binary: 'z.base64()',
  any: 'z.unknown()',
};

function chain(base: string, calls: readonly string[]): string {
  const flat = base + calls.join('');
  if (fits(flat) || calls.length === 0) return flat;
  if (!base.includes('\n')) return `${base}\n${indent(calls.join('\n'))}`;
  return fits(calls.join('')) ? flat : `${base}\n${indent(calls.join('\n'))}`;
}

function metaCalls({ metadata = {} }: Described): string[] {
  return Object.keys(metadata).length > 0 ? [invoke('.meta', valueCode({ metadata }))] : [];
}

function objectCode(columns: readonly Column[], steps: readonly Step[], context: WriteContext): string {
  const { schema, tracker } = context;
  const members = columns.flatMap((column) => {
    if (column.regex) return [];
    tracker.markExported(column, 'required', 'title', 'description');
    if (column.name === '__proto__') tracker.markWeakened(column, 'name', 'Zod drops a key of this name, unchecked.');
    const code = fieldCode(column, [...steps, { key: column }], context);
    return `${docComment([column.title, column.description])}${objectKey(column.name)}: ${code},`;
  });
  const isOpen = !schema.strict || columns.some(({ regex }) => regex);
  return `${isOpen ? use('openObject') : schema.strict === true ? 'z.strictObject' : 'z.object'}(${block(members)})`;
}

function keysCode(keys: Field, steps: readonly Step[], context: WriteContext): string {
  context.tracker.markExported(keys, 'nullable');
  const { value, failed } = keyPartAt('key', keys);
  const typed = (): string =>
    context.program.test('(key)', build.and(build.not(failed), keys.nullable ? build.TRUE : build.isPresent(value)));
  return chain('z.string()', [
    ...(keys.type === 'string' ? [] : [invoke('.refine', typed(), quote(`must be ${typeNoun(keys)}`))]),
    ...keys.checks.flatMap((check) => refineValue(check, keys, accessTo('key', keys), steps, context)),
  ]);
}

function typeCode(field: Field, steps: readonly Step[], context: WriteContext): string {
  const inner = (each: 'items' | 'values', part: Field): string =>
    fieldCode(part, [...steps, { each, field: part }], context);
  switch (field.type) {
    case 'decimal':
      return `${use('decimal')}(${field.precision}, ${field.scale})`;
    case 'float32':
      // Only the source text distinguishes 16777217 from 16777217.0, and `map` has checked that.
      return `${use(context.schema.mapping ? 'float32' : 'wholeFloat32')}()`;
    case 'list':
      return invoke('z.array', inner('items', field.items));
    case 'map': {
      const keys = keysCode(field.keys, [...steps, { each: 'keys', field: field.keys }], context);
      return invoke('z.record', keys, inner('values', field.values));
    }
    case 'struct':
      return objectCode(field.fields, steps, context);
    default:
      return plainSchemas[field.type];
  }
}

function choiceCode(literals: readonly string[], { message }: ColumnCheck, { type }: Field): string {
  if (literals.length === 0) return 'z.never()';
  const options = literals.length > 1 || type === 'string' ? enclose('[', literals, ']') : literals.join();
  const code = invoke(
    type === 'string' ? 'z.enum' : 'z.literal',
    options,
    ...(message === undefined ? [] : [quote(message)]),
  );
  return type === 'int64' ? invoke(`${plainSchemas.int64}.pipe`, code) : code;
}

/** The type, with the checks that Zod has methods for. It takes those out of `checks`. */
function nativeCode(
  field: Field,
  checks: Set<ColumnCheck>,
  steps: readonly Step[],
  context: WriteContext,
): [string, string[]] {
  const markNative = (check: ColumnCheck): void => {
    // One that refuses null still needs its refinement.
    if (check.ignore_nulls !== false || !field.nullable) checks.delete(check);
    if (!checks.has(check)) context.tracker.markExported(check);
  };
  const choices = choicesOf(field);
  if (choices) {
    markNative(choices.check);
    return [choiceCode(choices.literals, choices.check, field), []];
  }
  const methods = field.checks.filter(isUnconditional).flatMap((check): Method[] => {
    const own = check.ignore_nulls === false && field.nullable ? undefined : methodsFor(check, field);
    if (own) markNative(check);
    // Zod's own message for a pattern only repeats it.
    const hasMessage = check.message !== undefined || check.check === 'str_format';
    const error = hasMessage ? `, ${quote(columnCheckMessage(check, field))}` : '';
    return own?.map(({ name, argument }) => ({ name, argument: argument + error })) ?? [];
  });
  const calls = methods.map(({ name, argument }) => `.${name}(${argument})`);
  const base = typeCode(field, steps, context);
  if (field.type === 'int64' && calls.length > 0) return [base, [invoke('.check', ...calls.map((call) => `z${call}`))]];
  const [only, ...more] = field.type.startsWith('float') ? notFinitePassing(methods) : [];
  return [base, only ? [...calls, `.or(${more.length > 0 ? `${use('notFinite')}()` : `z.literal(${only})`})`] : calls];
}

function filled(field: Field, code: string, { tracker }: WriteContext): string {
  try {
    const withDefault = invoke(use('withDefault'), valueCode(field.default ?? null, field), code);
    tracker.markExported(field, 'default');
    return withDefault;
  } catch (error) {
    // The tracker reports a default that is not marked as exported.
    if (error instanceof Unprintable || error instanceof SchemaError) return code;
    throw error;
  }
}

function fieldCode(field: Field, steps: readonly Step[], context: WriteContext): string {
  context.tracker.markExported(field, 'nullable', 'metadata');
  if (field.type !== 'int64' && field.type !== 'decimal') context.tracker.markExported(field, 'coerce');
  const checks = new Set(field.checks);
  const [base, calls] = nativeCode(field, checks, steps, context);
  const value = accessTo('value', field);
  const refine = (wanted: readonly ColumnCheck[], mayBeNull: boolean): string[] =>
    wanted.flatMap((check) => refineValue(check, field, { ...value, mayBeNull }, steps, context));
  const seesNull = (check: ColumnCheck): boolean =>
    value.mayBeNull &&
    (check.ignore_nulls === false || check.check === 'expr' || check.where !== undefined || field.type === 'any');
  if (field.type === 'any' && !value.mayBeNull) calls.push(".refine((value) => value != null, 'must not be empty')");
  calls.push(
    ...refine(
      [...checks].filter((check) => !seesNull(check)),
      false,
    ),
  );
  if (value.mayBeNull && field.type !== 'any') calls.push('.nullable()');
  const ofNull = refine([...checks].filter(seesNull), true);
  calls.push(...ofNull);
  if (isOptional(field)) calls.push('.optional()');
  // An absent key of a required column is null.
  else if (value.mayBeNull && 'required' in field) calls.push(ofNull.length > 0 ? '.prefault(null)' : '.default(null)');
  const code = chain(base, [...calls, ...metaCalls(field)]);
  return hasDefault(field) ? filled(field, code, context) : code;
}

/** The pattern for the keys that a column with `regex` names. */
export function keyPattern({ name }: Column): string | undefined {
  const pattern = translatePattern(name, 'both', 'ecmascript');
  return pattern && regexCode(pattern);
}

function patternCalls(column: Column, context: WriteContext): string[] {
  const { tracker } = context;
  const pattern = keyPattern(column);
  if (!pattern) return [];
  tracker.markExported(column, 'regex', 'required');
  if (column.required) tracker.markWeakened(column, 'required', 'A record passes even if no key matches the pattern.');
  const code = fieldCode(column, [{ key: column }], context);
  return [invoke('.superRefine', invoke(use('keysMatching'), pattern, code))];
}

/** The Zod schema of a row. */
export function writeSchema(given: Omit<WriteContext, 'ofRow'>): string {
  const context: WriteContext = { ...given, ofRow: [] };
  const { schema, tracker } = context;
  const object = objectCode(schema.columns, [], context);
  const patterns = schema.columns.filter(({ regex }) => regex);
  const ofPatterns = patterns.flatMap((column) => patternCalls(column, context));
  for (const check of schema.checks) refineRow(check, context);
  tracker.markExported(schema, 'title', 'description', 'metadata', 'add_missing_columns');
  if (patterns.length === 0) tracker.markExported(schema, 'strict');
  return chain(object, [...ofPatterns, ...context.ofRow, ...metaCalls(schema)]);
}
