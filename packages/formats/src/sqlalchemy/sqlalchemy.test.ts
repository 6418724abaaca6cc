import { printDocument, requireSchema, schemaOf, typeText } from '@schema-studio/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sparkFormats } from '../spark/index.ts';
import { sparkColumns } from '../spark/testing/columns.ts';
import { sqlalchemyFormats } from './index.ts';

const format = (id) => [...sparkFormats, ...sqlalchemyFormats].find((one) => one.id === id);
const write = (id, document) => format(id).export(requireSchema(printDocument({ version: 1, ...document })), {});
const read = (id, text) => format(id).importer.read(text);
const recognised = (text) => sqlalchemyFormats.filter(({ importer }) => importer.recognises(text)).map(({ id }) => id);
const lost = ({ losses }) => losses.map(({ column, check }) => `${column} ${check}`);
const outline = ({ document }) =>
  schemaOf(document)
    .columns.map((one) => `${one.name} ${typeText(one)}${one.nullable ? '?' : ''}${one.unique ? '!' : ''}`)
    .join(', ');

const orders = {
  version: 1,
  name: 'orders',
  description: 'What was sold.',
  columns: [
    { name: 'id', type: 'int64', unique: true },
    { name: 'unit price', type: 'decimal', precision: 10, scale: 2, checks: [{ check: 'greater_than', value: 0 }] },
    { name: 'state', type: 'string', default: 'FL', checks: [{ check: 'str_length', min: 2, max: 2 }] },
    { name: 'stars', type: 'int8', nullable: true, title: 'Stars', metadata: { unit: '*' } },
    { name: 'tags', type: 'list', items: { type: 'string' }, default: ['new'] },
  ],
  checks: [{ check: 'foreign_key', columns: ['state'], table: 'states.csv', references: ['code'] }],
};

test('a model', () => {
  expect(
    write('sqlalchemy', { ...orders, columns: orders.columns.slice(0, 3), checks: [] }).text,
  ).toMatchInlineSnapshot(`
    "from decimal import Decimal

    from sqlalchemy import BigInteger, CheckConstraint, Numeric, String
    from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column


    class Base(DeclarativeBase):
        pass


    class Orders(Base):
        __tablename__ = "orders"
        __table_args__ = (
            CheckConstraint("\\"unit price\\" > 0"),
            CheckConstraint("length(state) = 2"),
            {"comment": "What was sold."},
        )

        id: Mapped[int] = mapped_column(BigInteger, primary_key=True, autoincrement=False)
        unit_price: Mapped[Decimal] = mapped_column("unit price", Numeric(10, 2))
        state: Mapped[str] = mapped_column(String(2), default="FL")
    "
  `);
});

describe.each(['sqlalchemy', 'sqlmodel'])('%s', (id) => {
  test('gives back keys, checks, defaults and descriptions', () => {
    expect(read(id, write(id, orders).text)).toEqual([{ name: 'orders', document: orders, losses: [] }]);
  });

  test('keeps every type on the way from Spark and back', () => {
    const property = fc.property(sparkColumns(false), (columns) => {
      const spark = write('spark-json', { columns }).text;
      const { text } = write(id, read('spark-json', spark)[0].document);
      expect(recognised(text)).toEqual([id]);
      expect(write('spark-json', read(id, text)[0].document).text).toBe(spark);
    });
    fc.assert(property, { seed: 6, numRuns: 30 });
  });
});

test.each([
  [{ type: 'string', checks: [{ check: 'str_matches', pattern: 'a' }] }, ['a str_matches']],
  [{ type: 'string', checks: [{ check: 'less_than', value: 'a' }] }, ['a less_than']],
  [{ type: 'int32', checks: [{ check: 'less_than', value: 1, severity: 'warning' }] }, ['a less_than']],
  [{ type: 'int32', checks: [{ check: 'less_than', value: 1, where: 'id > 1' }] }, []],
  [{ type: 'float64', checks: [{ check: 'less_than', value: 1 }] }, ['a less_than']],
  [{ type: 'list', items: { type: 'date' }, unique: true }, ['a type', 'a unique']],
])('%j loses %j', (column, losses) => {
  const columns = [
    { name: 'id', type: 'int64', unique: true },
    { name: 'a', ...column },
  ];
  expect(lost(write('sqlalchemy', { columns }))).toEqual(losses);
});

const model = (body, head = '') => `${head}\nclass Pet(Base):\n    __tablename__ = "pet"\n    ${body.join('\n    ')}\n`;

test.each([
  [
    model(['id = sa.Column(sa.BigInteger, primary_key=True)', 'fee = sa.Column("Fee", sa.Numeric(8, 2))']),
    'id int64!, Fee decimal(8, 2)?',
    [],
  ],
  [
    model([
      'a: Mapped[int]',
      'b: Mapped["date | None"]',
      'c = mapped_column(Float(24))',
      'd: Mapped[str] = Column(Text)',
    ]),
    'a int32, b date?, c float32?, d string?',
    [],
  ],
  [
    model(
      ['id: Mapped[key]', 'at: Mapped[datetime]'],
      'key = Annotated[int, mapped_column(primary_key=True)]\nclass Base(DeclarativeBase):\n    type_annotation_map = {int: BIGINT, datetime.datetime: TIMESTAMP(timezone=True)}',
    ),
    'id int64!, at timestamptz',
    [],
  ],
  [
    model([
      'a = Column(ARRAY(Integer), index=True)',
      'b: Mapped[Decimal] = mapped_column(default=func.x())',
      'toys = relationship("Toy")',
    ]),
    'a list<int32>?, b decimal(38, 9)',
    ['a index', 'b type', 'b default', 'null foreign_key'],
  ],
  [
    'class Stamped:\n    at = Column(DateTime)\nclass Pet(Stamped, Owned, Base):\n    __tablename__ = "pet"\n    id = Column(SmallInteger, primary_key=True)\n    mother = Column(ForeignKey("pet.id"))\n',
    'id int16!, mother int16?, at timestamp?',
    ['null extends'],
  ],
  [
    't = Table("t", metadata, Column("a", Uuid), Column("b", JSON), PrimaryKeyConstraint("a"), CheckConstraint("b ~ 1"))',
    'a string!, b any?',
    ['null expr'],
  ],
  [
    `${model(['a = Column("A", BigInteger)', 'b = Column(ForeignKey(Pet.a))'])}Index("one", Pet.a, unique=True)\n`,
    'A int64?!, b int64?',
    [],
  ],
  ['t = Table("t", metadata, Column("a", Text))\nt.append_column(Column("b", Text))', 'a string?', ['null expr']],
  ['class PetOwner(db.Model):\n    a = db.Column(db.String(3), nullable=False)\n', 'a string', []],
  [
    'class Named(SQLModel):\n    name: str\nclass Hero(Named, table=True):\n    id: int | None = Field(default=None, primary_key=True)\n    at: datetime\n    note: str = Field(sa_column=Column(Text))\n    team: Team = Relationship()\n',
    'name string, id int32!, at timestamptz, note string?',
    ['null foreign_key'],
  ],
])('%s', (text, columns, losses) => {
  const [id] = recognised(text);
  expect(read(id, text).map((table) => [outline(table), lost(table)])).toEqual([[columns, losses]]);
});

test.each([
  [
    'Column(Integer, CheckConstraint("a >= 1 AND a < 5"))',
    { checks: [{ check: 'in_range', min: 1, max: 5, include_max: false }] },
  ],
  [
    `Column(Text, CheckConstraint("a NOT IN ('x')", name="n"))`,
    { checks: [{ check: 'notin', values: ['x'], name: 'n' }] },
  ],
  ['Column(Enum(Colour), default=Colour.RED)', { default: 'RED', checks: [{ check: 'isin', values: ['RED'] }] }],
  ['Column(Integer, server_default=text("0"))', { default: 0 }],
])('a = %s', (column, expected) => {
  const [{ document, losses }] = read('sqlalchemy', model([`a = ${column}`], 'class Colour(enum.Enum):\n    RED = 1'));
  expect([document.columns[0], losses]).toMatchObject([expected, []]);
});

test.each([
  [model(['a = Column(Intger)']), 'Line 4, column 16: The type "Intger" is not known. Did you mean "Integer"?'],
  [model(['a = Column(Text)', 'b = Column("a", Text)']), 'Line 5, column 5: There is already a column "a".'],
  [model(['a = Column("", Text)']), 'Line 4, column 5: This column has no name.'],
  [model(['a = Column()']), 'This column has no type.'],
  [model([]), 'Line 2, column 1: The table "pet" has no columns.'],
  ['import sqlalchemy\n', 'There is no mapped class'],
])('%j is refused', (text, message) => expect(() => read('sqlalchemy', text)).toThrow(message));
