// Python's and Pydantic's names of plain types.
import type { ColumnCheck, FieldDocument } from '@schema-studio/schema';

const signs: Readonly<Record<string, ColumnCheck>> = {
  Positive: { check: 'greater_than', value: 0 },
  Negative: { check: 'less_than', value: 0 },
  NonNegative: { check: 'greater_than_or_equal_to', value: 0 },
  NonPositive: { check: 'less_than_or_equal_to', value: 0 },
};

export const finite: ColumnCheck = { check: 'expr', expr: '$value - $value = 0', message: 'must be finite' };
const text = (format: 'email' | 'url' | 'uuid' | 'ipv4'): FieldDocument => ({
  type: 'string',
  checks: [{ check: 'str_format', format }],
});
const timed = (type: 'date' | 'timestamp', operator: string): FieldDocument => ({
  type,
  checks: [{ check: 'expr', expr: `$value ${operator} ${type === 'date' ? 'today' : 'now'}()` }],
});

/** The names, what they become, and what that loses. */
const rows: readonly (readonly [string, FieldDocument, string?])[] = [
  ['str constr SecretStr', { type: 'string' }],
  ['StrictStr', { type: 'string', coerce: false }],
  ['int conint', { type: 'int64' }],
  ['StrictInt', { type: 'int64', coerce: false }],
  ['float confloat', { type: 'float64' }],
  ['StrictFloat', { type: 'float64', coerce: false }],
  ['FiniteFloat', { type: 'float64', checks: [finite] }],
  ['bool', { type: 'boolean' }],
  ['StrictBool', { type: 'boolean', coerce: false }],
  ['Decimal condecimal', { type: 'decimal' }],
  ['date condate', { type: 'date' }],
  ['PastDate', timed('date', '<')],
  ['FutureDate', timed('date', '>')],
  ['time', { type: 'time' }],
  ['datetime', { type: 'timestamp' }],
  ['PastDatetime', timed('timestamp', '<')],
  ['FutureDatetime', timed('timestamp', '>')],
  ['NaiveDatetime', { type: 'timestamp' }, 'A time with an offset is accepted.'],
  ['AwareDatetime', { type: 'timestamptz' }, 'A time without an offset is accepted; it is taken as UTC.'],
  ['timedelta', { type: 'duration' }],
  ['bytes conbytes StrictBytes SecretBytes Base64Bytes', { type: 'binary' }],
  ['Any object JsonValue', { type: 'any' }],
  ['UUID', text('uuid'), 'A UUID must have its hyphens.'],
  ['UUID1 UUID3 UUID4 UUID5 UUID6 UUID7 UUID8', text('uuid'), 'The version of the UUID is not checked.'],
  ['EmailStr', text('email'), 'Only the form of an e-mail address is checked.'],
  [
    'AnyUrl AnyHttpUrl HttpUrl FileUrl FtpUrl AnyWebsocketUrl WebsocketUrl PostgresDsn RedisDsn',
    text('url'),
    'Only the form of a URL is checked, not its scheme.',
  ],
  ['IPv4Address', text('ipv4')],
  [
    'Path PurePath FilePath DirectoryPath NewPath Pattern NameEmail IPv6Address IPvAnyAddress IPv4Network IPv6Network IPvAnyNetwork Base64Str Json',
    { type: 'string' },
    'The type becomes plain text, whose format is not checked.',
  ],
  ...Object.entries(signs).flatMap(([sign, check]) => [
    [`${sign}Int`, { type: 'int64', checks: [check] }] as const,
    [`${sign}Float`, { type: 'float64', checks: [check] }] as const,
  ]),
];

export const plainTypes: ReadonlyMap<string, { field: FieldDocument; loss: string | undefined }> = new Map(
  rows.flatMap(([names, field, loss]) => names.split(' ').map((name) => [name, { field, loss }] as const)),
);
