import { didYouMean, type FieldDocument, isScalar, quoted, type Scalar, type Span } from '@schema-studio/schema';
import {
  annotationOf,
  argumentOf,
  enumNamed,
  literalOf,
  nameOf,
  type PythonModule,
  type PythonNode,
} from '../python/reading/index.ts';
import { changed, type LossDetail, notImported } from '../shared/loss.ts';
import { typesByName } from '../shared/type-names.ts';

const sqlTypes = typesByName({
  string: `String Text Unicode UnicodeText AutoString VARCHAR VARCHAR2 NVARCHAR CHAR NCHAR TEXT NTEXT CLOB TINYTEXT MEDIUMTEXT
    LONGTEXT`,
  boolean: 'Boolean BOOLEAN',
  int8: 'TINYINT',
  int16: 'SmallInteger SMALLINT YEAR',
  int32: 'Integer INTEGER INT MEDIUMINT',
  int64: 'BigInteger BIGINT',
  float32: 'REAL',
  float64: 'Float FLOAT Double DOUBLE DOUBLE_PRECISION',
  decimal: 'Numeric NUMERIC DECIMAL NUMBER',
  date: 'Date DATE',
  time: 'Time TIME',
  timestamp: 'DateTime DATETIME DATETIME2 TIMESTAMP',
  timestamptz: 'UTCDateTime DATETIMEOFFSET',
  duration: 'Interval INTERVAL',
  binary: 'LargeBinary BLOB BINARY VARBINARY BYTEA MEDIUMBLOB LONGBLOB',
  any: 'JSON JSONB',
});

/** Types of one database, whose own rules are not checked here. */
const looseTypes = typesByName({
  string: 'CITEXT INET CIDR MACADDR MONEY TSVECTOR XML BIT SET',
  any: 'PickleType NullType INT4RANGE INT8RANGE NUMRANGE DATERANGE TSRANGE TSTZRANGE',
});

const pythonTypes = typesByName({
  string: 'str',
  boolean: 'bool',
  int32: 'int',
  float64: 'float',
  date: 'date',
  time: 'time',
  timestamp: 'datetime NaiveDatetime',
  timestamptz: 'AwareDatetime',
  duration: 'timedelta',
  binary: 'bytes',
  any: 'Any object',
});

const formatted = (format: 'uuid' | 'email' | 'ipv4'): FieldDocument => ({
  type: 'string',
  checks: [{ check: 'str_format', format }],
});
const oneOf = (values: Scalar[]): FieldDocument => ({ type: 'string', checks: [{ check: 'isin', values }] });

/** Reads one column's type. `report` is called with what the imported type loses. */
export class TypeReader {
  readonly #module: PythonModule;
  readonly #report: (detail: LossDetail) => void;

  constructor(module: PythonModule, report: (detail: LossDetail) => void) {
    this.#module = module;
    this.#report = report;
  }

  decimal(precision: unknown, scale: unknown, span: Span): FieldDocument {
    const places = typeof scale === 'number' ? scale : undefined;
    if (typeof precision === 'number' && (precision < 1 || (places ?? 0) < 0 || (places ?? 0) > precision))
      this.#module.refuse(span, 'A decimal has a precision of at least 1, and a scale from 0 to its precision.');
    if (typeof precision === 'number' && precision <= 38) return { type: 'decimal', precision, scale: places ?? 0 };
    const kept = Math.min(38, places ?? 9);
    this.#report(changed(`The type becomes decimal(38, ${kept}).`));
    return { type: 'decimal', precision: 38, scale: kept };
  }

  /** `String(20)`, `sa.Integer`, `ARRAY(Text)`. */
  ofSql(node: PythonNode): FieldDocument {
    const name = nameOf(node) ?? '';
    const argument = (position: number, keyword: string): PythonNode | undefined =>
      node.kind === 'call' ? argumentOf(node, position, keyword) : undefined;
    const setting = (position: number, keyword: string): unknown => {
      const given = argument(position, keyword);
      if (given && literalOf(given) === undefined)
        this.#report(notImported(`its ${keyword}, since it cannot be known without running the file`));
      return literalOf(given);
    };
    if (node.kind === 'call' && node.callee.kind === 'attribute' && name === 'with_variant') {
      this.#report(notImported('the type that it has in another database'));
      return this.ofSql(node.callee.owner);
    }
    const wrapped =
      name === 'as_mutable' ? argument(0, 'sqltype') : name === 'ARRAY' ? argument(0, 'item_type') : undefined;
    if (wrapped && name !== 'ARRAY') return this.ofSql(wrapped);
    if (wrapped) {
      const depth = Math.min(6, Number(literalOf(argument(2, 'dimensions')) ?? 1));
      return Array.from({ length: depth }).reduce<FieldDocument>(
        (items) => ({ type: 'list', items: { ...items, nullable: true } }),
        this.ofSql(wrapped),
      );
    }
    if (name === 'HSTORE') return { type: 'map', keys: { type: 'string' }, values: { type: 'string', nullable: true } };
    if (/^(uuid|guid|uniqueidentifier)$/i.test(name)) return formatted('uuid');
    if (/^enum$/i.test(name) && node.kind === 'call')
      return this.#enumeration(node.args, node.keywords.has('values_callable'));
    const type = sqlTypes.get(name);
    if (!type) return this.#foreign(node, name);
    for (const keyword of ['collation', 'unsigned', ...(type === 'time' ? ['timezone'] : [])])
      if (node.kind === 'call' && literalOf(node.keywords.get(keyword)))
        this.#report(notImported(`its setting ${keyword}`));
    if (type === 'decimal') return this.decimal(setting(0, 'precision'), setting(1, 'scale'), node);
    if (type === 'timestamp') return { type: setting(0, 'timezone') === true ? 'timestamptz' : type };
    const size = /^(float|binary|string)/.test(type)
      ? setting(0, type === 'float64' ? 'precision' : 'length')
      : undefined;
    if (typeof size !== 'number') return { type };
    if (type === 'binary') this.#report(notImported(`the limit of ${size} bytes`));
    if (type === 'string') return { type, checks: [{ check: 'str_length', max: size }] };
    return { type: /^float$/i.test(name) && size <= 24 ? 'float32' : type };
  }

  /** What a library makes of an annotation, without None and `Annotated`. */
  ofAnnotation(options: readonly PythonNode[], span: Span): FieldDocument {
    const [node, other] = options;
    if (!node || other) return this.#module.refuse(span, 'A column has one type, and may be None beside it.');
    const name = nameOf(node) ?? '';
    const type = pythonTypes.get(name);
    if (type) return { type };
    if (name === 'Decimal') return this.decimal(undefined, undefined, node);
    if (/^UUID\d?$/.test(name)) return formatted('uuid');
    if (name === 'EmailStr') return formatted('email');
    if (name === 'IPv4Address') return formatted('ipv4');
    if (name === 'Literal' && node.kind === 'subscript') return this.#enumeration(node.args, false);
    if (enumNamed(this.#module, name)) return this.#enumeration([node], false);
    return (
      this.ofJson(node) ??
      this.#module.refuse(
        node,
        `The type ${this.#module.excerpt(node)} is not known.${didYouMean(name, pythonTypes.keys())}`,
      )
    );
  }

  /** What an annotation says of a JSON column. Undefined for what is no list or dictionary. */
  ofJson(node: PythonNode | undefined, depth = 0): FieldDocument | undefined {
    const last = node?.kind === 'subscript' && depth < 20 ? node.args.at(-1) : undefined;
    const { options = [], nullable = true } = last ? annotationOf(this.#module, last) : {};
    const only = options.length === 1 ? options[0] : undefined;
    const plain = pythonTypes.get(nameOf(only) ?? '');
    const type = plain
      ? { type: plain === 'int32' ? ('int64' as const) : plain }
      : only && this.ofJson(only, depth + 1);
    const part = type && type.type !== 'any' ? { ...type, nullable } : undefined;
    if (/^list$/i.test(nameOf(node) ?? '')) return { type: 'list', items: part };
    return /^dict$/i.test(nameOf(node) ?? '') ? { type: 'map', values: part } : undefined;
  }

  /** A database holds the names of a Python enumeration, unless `values_callable` asks for its values. */
  #enumeration(args: readonly PythonNode[], byValue: boolean): FieldDocument {
    const enumeration = enumNamed(this.#module, nameOf(args[0]));
    const members = enumeration?.attributes.filter(({ name, value }) => value && !name.startsWith('_'));
    const values = members?.map(({ name, value }) => (byValue ? literalOf(value) : name)) ?? args.map(literalOf);
    if (values.length > 0 && values.every(isScalar)) return oneOf(values);
    this.#report(notImported('its list of values, since it cannot be known without running the file'));
    return { type: 'string' };
  }

  /** A type that is none of SQLAlchemy's general ones. */
  #foreign(node: PythonNode, name: string): FieldDocument {
    const decorator = this.#module.classes.findLast((one) => one.name === name && one.to <= node.from);
    const stored = decorator?.attributes.find((attribute) => attribute.name === 'impl')?.value;
    const loose = looseTypes.get(name);
    if (!stored && !loose)
      this.#module.refuse(
        node,
        `The type ${quoted(name || this.#module.excerpt(node))} is not known.${didYouMean(name, sqlTypes.keys())}`,
      );
    this.#report(notImported(`the validation of the type ${name}`));
    return stored ? this.ofSql(stored) : { type: loose ?? 'any' };
  }
}
