// The source of the helpers that schemas are built from. They are function declarations, so that they can come after
// the schema. Each aborts on a misfit, so that no refinement sees a value of the wrong form.

export const schemaHelpers = String.raw`
/** Other keys pass through, but stay out of the type, so that a misspelt one does not compile. */
function openObject<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.looseObject(shape) as unknown as z.ZodObject<Shape>;
}

/** Unlike Zod's own default, this fills null too, and is checked. */
function withDefault<Schema extends z.ZodType>(fallback: unknown, schema: Schema) {
  return z.preprocess((value: z.input<Schema> | null | undefined) => value ?? fallback, schema);
}

function keysMatching(pattern: RegExp, schema: z.ZodType) {
  return (row: Record<string, unknown>, context: z.RefinementCtx): void => {
    for (const key of Object.keys(row).filter((name) => pattern.test(name))) {
      const { data, error } = schema.safeParse(row[key]);
      for (const issue of error?.issues ?? []) context.addIssue({ ...issue, path: [key, ...issue.path] });
      if (!error) row[key] = data;
    }
  };
}

/** A number past 2^53 may have been rounded already, so such a value must come as a bigint or as text. */
function int64() {
  const digits = z.string().regex(/^-?\d+$/, { abort: true });
  return z
    .union([z.bigint(), z.int({ abort: true }), digits], 'must be a whole number; past 2^53, a bigint or text')
    .transform((value) => BigInt(value))
    .pipe(z.int64());
}

function float32() {
  const fits = (size: number): boolean => size === 0 || (size >= 1.4e-45 && size <= 3.4028235e38);
  return z.number().refine((value) => fits(Math.abs(value)), 'must be a number that 32 bits hold');
}

/** Refuses a whole number whose digits 32 bits would change, such as a long identifier. */
function wholeFloat32() {
  const isHeld = (size: number): boolean => size <= 2 ** 24 || !/^\d{6}\d*[1-9]0*$/.test(String(size));
  return float32().refine((value) => isHeld(Math.abs(value)), 'must be a number that 32 bits hold');
}

/** Floats may be these, which z.number() refuses. */
function notFinite() {
  return z.literal([NaN, Infinity, -Infinity]);
}

/** Never rounds. A number of more than 15 digits may have been rounded already, so it must come as text. */
function decimal(precision: number, scale: number) {
  const digitsOf = (value: number): string | null => {
    if (!Number.isSafeInteger(value) && Number(value.toPrecision(15)) !== value) return null;
    if (!String(value).includes('e')) return String(value);
    return value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 15 });
  };
  return z
    .union([z.string(), z.number(), z.bigint()])
    .transform((value) => (typeof value === 'number' ? digitsOf(value) : String(value)))
    .transform((digits) => spellDecimal(parseDecimal(digits, scale, precision), scale))
    .pipe(z.string('must be a decimal(' + precision + ', ' + scale + '); past 15 digits, as text'));
}

function isoDate() {
  return z.iso.date({ abort: true }).regex(/^(?!0000)/, { abort: true, error: 'must not be in the year 0' });
}

function isoTime() {
  return z
    .string()
    .transform((text) => inUtc('2000-01-02T' + text)?.slice(11))
    .pipe(z.string('must be a time of day such as 10:00:00'));
}

/** Applies an offset, which gives UTC, and then adds the zone. */
function isoTimestamp(zone: '' | 'Z' = '') {
  return z
    .string()
    .transform((text) => inUtc(text)?.concat(zone))
    .pipe(z.string('must be a date and time such as 2024-03-01T10:00:00'));
}

function inUtc(text: string): string | null {
  const pattern =
    /^(.{10})(?:[T ]((?:[01]\d|2[0-3]):\d\d)(?:(:\d\d)(?:\.(\d{1,6})0*)?)? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/;
  const [, day = '', clock = '00:00', seconds = '', fraction = '', hours = '+00', minutes = '00'] =
    pattern.exec(text) ?? [];
  const time = parseDate(day) === day ? Date.parse(day + 'T' + clock + seconds + hours + ':' + minutes) : NaN;
  return Number.isNaN(time) ? null : fromMicroseconds(BigInt(time) * 1000n + BigInt(fraction.padEnd(6, '0')));
}

function isoDuration() {
  const error = 'must be a duration such as PT1H30M, without months or years';
  return z.string().refine((text) => microsecondsIn(text) !== null, { abort: true, error });
}

const microsecondsIn = lift((duration: string) => {
  const pattern =
    /^([+-]?)P(?:(\d{1,6})W)?(?:(\d{1,7})D)?(?:T(?:(\d{1,8})H)?(?:(\d{1,10})M)?(?:(\d{1,12})(?:[.,](\d{1,6})0*)?S)?)?$/;
  const [, sign, ...counts] = (/\d/.test(duration) && pattern.exec(duration)) || [];
  if (sign === undefined) return null;
  const seconds = [604_800n, 86_400n, 3_600n, 60n, 1n].map((size, index) => size * BigInt(counts[index] ?? 0));
  const total = seconds.reduce((all, part) => all + part) * 1_000_000n + BigInt((counts[5] ?? '').padEnd(6, '0'));
  return within(sign === '-' ? -total : total);
});

const sinceMidnight = lift((time: string) => toMicroseconds('1970-01-01T' + time));

const toBigInt = lift((value: number) => BigInt(value));

const unitsOf = lift((digits: string) => BigInt(digits.replace('.', '')));

const withoutZone = lift((moment: string) => moment.slice(0, -1));

/** JSON that keeps a bigint's digits. Null stands for an absent value. */
function toJson(value: unknown): string | null {
  if (value === undefined) return null;
  if (typeof value === 'bigint' || typeof value === 'number') return String(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return JSON.stringify(value) ?? null;
  if (Array.isArray(value)) return '[' + Array.from(value, (item) => toJson(item) ?? 'null').join(',') + ']';
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return '{' + entries.map(([key, inner]) => JSON.stringify(key) + ':' + toJson(inner)).join(',') + '}';
}
`;
