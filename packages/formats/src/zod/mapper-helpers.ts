// The source of the helpers that only `map` needs.
export const mapperHelpers = String.raw`
/** What a key of the source may hold. It is taken as that value would be in a file of JSON Lines. */
type SourceValue = string | number | bigint | boolean | object | null | undefined;

type SourceRecord = Readonly<Record<string, unknown>>;

/** Stands in for a value that could not be mapped. */
class Misfit {
  readonly message: string;
  constructor(message: string) {
    this.message = message;
  }
}

/** What JSON would lose of a value, if anything. */
function flawIn(value: unknown): string | undefined {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) < 1e21)
    return 'holds a number past 2^53, which may have been rounded: give it as a bigint or as text';
  if (typeof value === 'function' || typeof value === 'symbol') return 'holds a ' + typeof value;
  if (typeof value !== 'object' || value === null) return undefined;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'holds an invalid Date' : undefined;
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag !== 'Object' && tag !== 'Array') return 'holds a ' + tag + ', which JSON cannot say';
  return Object.values(value).map(flawIn).find(Boolean);
}

/** Finds each key by its name, then by an alias, then, unless strict, ignoring case, spaces, _ and -. */
function findKeys(record: object, wanted: Readonly<Record<string, readonly string[]>>, isStrict = false) {
  if (typeof record !== 'object' || record === null || Array.isArray(record)) {
    const issues: z.core.$ZodIssue[] = [{ code: 'custom', path: [], message: 'must be an object' }];
    return { source: {} as SourceRecord, keys: new Map<string, string>(), issues };
  }
  const loose = (key: string): string => key.normalize('NFC').toLowerCase().replace(/[\s_-]/g, '');
  const given = new Map(Object.entries(record).filter(([, value]) => value !== undefined));
  const known = new Set(Object.entries(wanted).flat(2));
  const spare = isStrict ? [] : [...given.keys()].filter((key) => !known.has(key));
  const source: Record<string, unknown> = Object.create(null);
  const keys = new Map<string, string>();
  const issues: z.core.$ZodIssue[] = [];
  for (const [name, aliases] of Object.entries(wanted)) {
    const exact = given.has(name) ? [name] : aliases.filter((alias) => given.has(alias));
    const isAlike = (key: string): boolean => [name, ...aliases].some((one) => loose(one) === loose(key));
    const [key, ...rivals] = exact.length > 0 ? exact : spare.filter(isAlike);
    if (key === undefined) continue;
    const message = rivals.length > 0 ? 'is ambiguous: ' + [key, ...rivals].join(', ') : flawIn(given.get(key));
    if (message) issues.push({ code: 'custom', path: [name], message });
    source[name] = given.get(key);
    keys.set(name, key);
  }
  return { source: source as SourceRecord, keys, issues };
}

function without(record: object, keys: readonly (string | undefined)[]): SourceRecord {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
}

function mapKeys(record: SourceRecord, pattern: RegExp, change: (value: unknown) => unknown): SourceRecord {
  const entries = Object.entries(record).filter(([key, value]) => pattern.test(key) && value !== undefined);
  const checked = (value: unknown, flaw = flawIn(value)): unknown => (flaw ? new Misfit(flaw) : change(value));
  return Object.fromEntries(entries.map(([key, value]) => [key, checked(value)]));
}

function failure<Row>(issues: z.core.$ZodIssue[]): z.ZodSafeParseResult<Row> {
  return { success: false, error: new z.ZodRealError(issues) as z.ZodError<Row> };
}

/** A misfit is reported once, in place of what the schema says of its key. */
function validate<Row>(schema: z.ZodType<Row>, row: SourceRecord): z.ZodSafeParseResult<Row> {
  const entries = Object.entries(row).filter(([, value]) => value !== undefined);
  const result = schema.safeParse(Object.fromEntries(entries));
  const misfits = entries.flatMap(([key, value]): z.core.$ZodIssue[] =>
    value instanceof Misfit ? [{ code: 'custom', path: [key], message: value.message }] : [],
  );
  const others = result.error?.issues.filter(({ path }) => !misfits.some((misfit) => misfit.path[0] === path[0]));
  return misfits.length > 0 ? failure([...misfits, ...(others ?? [])]) : result;
}

/** Where JSON holds decimals, and floats that may be "NaN". */
type Digits = 'decimal' | 'float' | { each?: Digits; keys?: Record<string, Digits> };

/** Keeps every digit: a decimal becomes text, and a whole number past 2^53 a bigint. */
function fromJson(json: string | null, digits: Digits = {}): unknown {
  if (json === null || json === 'null') return null;
  if (digits === 'decimal') return json;
  if (digits === 'float') return Number(json.replaceAll('"', ''));
  if (json.startsWith('[')) return jsonParts(json).map((item) => fromJson(item, digits.each));
  if (/^-?\d+$/.test(json) && !Number.isSafeInteger(Number(json))) return BigInt(json);
  if (!json.startsWith('{')) return /^-?[NI]/.test(json) ? Number(json) : JSON.parse(json);
  const inner = new Map(Object.entries(digits.keys ?? {}));
  const entries = jsonParts(json).map((part) => {
    const [head = ''] = /^"(?:[^"\\]|\\.)*"/.exec(part) ?? [];
    const key: string = JSON.parse(head);
    return [key, fromJson(part.slice(head.length + 1), inner.get(key) ?? digits.each)];
  });
  return Object.fromEntries(entries);
}
`;
