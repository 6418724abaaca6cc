import { printDocument, requireSchema, withoutDefaults } from '@schema-studio/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportPydantic } from './export.ts';
import { pydanticImporter } from './import.ts';

const head = `from pydantic import *
class Colour(str, Enum):
    RED = "red"
    BLUE = "blue"
Age = Annotated[int, Field(ge=0)]
`;
const model = (body) =>
  pydanticImporter.read(`${head}class Thing(BaseModel):\n    ${body.replaceAll('\n', '\n    ')}\n`)[0];
const atLeast = { check: 'greater_than_or_equal_to', value: 0 };

test.each([
  ['a: int', { type: 'int64' }],
  ['a: Optional[str]', { type: 'string', nullable: true }],
  ['a: "float | None" = None', { type: 'float64', nullable: true, required: false }],
  [
    'a: Age = Field(..., lt=9, description="Years")',
    { type: 'int64', description: 'Years', checks: [atLeast, { check: 'less_than', value: 9 }] },
  ],
  ['a: conint(ge=0, strict=True)', { type: 'int64', coerce: false, checks: [atLeast] }],
  [
    'a: Annotated[int, Ge(0), MultipleOf(5)]',
    { type: 'int64', checks: [atLeast, { check: 'expr', expr: '$value % 5 = 0' }] },
  ],
  ['a: int = Field(ge=-(2**31), le=2**31 - 1)', { type: 'int32' }],
  ['a: Decimal = Field(max_digits=8, decimal_places=2)', { type: 'decimal', precision: 8, scale: 2 }],
  ['a: str = Field(pattern="^[a-z]+$")', { type: 'string', checks: [{ check: 'str_fullmatch', pattern: '[a-z]+' }] }],
  ['a: str = Field(pattern="x")', { type: 'string', checks: [{ check: 'str_contains', pattern: 'x' }] }],
  ['a: Colour', { type: 'string', checks: [{ check: 'isin', values: ['red', 'blue'] }] }],
  ['a: Literal[1, 2, None]', { type: 'int64', nullable: true, checks: [{ check: 'isin', values: [1, 2] }] }],
  ['a: date = Field(gt=date(2024, 1, 9))', { type: 'date', checks: [{ check: 'greater_than', value: '2024-01-09' }] }],
  [
    'a: conlist(Age, min_length=1)',
    { type: 'list', items: { type: 'int64', checks: [atLeast] }, checks: [{ check: 'list_length', min: 1 }] },
  ],
  ['a: dict[str, bool | None]', { type: 'map', keys: { type: 'string' }, values: { type: 'boolean', nullable: true } }],
  ['a: Any', { type: 'any', nullable: true }],
  [
    'b: bool = Field(validation_alias=AliasChoices("a", "A!"))\n_c: int\nd: ClassVar[int] = 1',
    { type: 'boolean', aliases: ['A!'] },
  ],
])('reads %j', (body, column) => {
  const { document, losses } = model(body);
  expect([document.columns, losses]).toEqual([[{ name: 'a', ...column }], []]);
});

test.each([
  ['a: Colour = Colour.RED', 'a', 'default'],
  ['a: date = Field(default_factory=date.today)', 'a', 'default'],
  ['a: int | str', 'a', 'type'],
  ['a: Decimal', 'a', 'type'],
  ['a: set[int]', 'a', 'type'],
  ['a: "list[Thing]"', 'a[]', 'type'],
  ['a: int = Field(gt=limit())', 'a', 'gt'],
  ['a: int = Field(alias="A", exclude=True)', 'A', 'exclude'],
  ['a: dict = Field(min_length=1)', 'a', 'str_length'],
  ['a: Annotated[int, AfterValidator(even)]', 'a', 'checks'],
  ['a: int\n@field_validator("a")\ndef even(cls, v): return v', null, 'checks'],
  ['a: str\nmodel_config = ConfigDict(str_strip_whitespace=True)', null, 'str_strip_whitespace'],
])('reports what it drops of %j', (body, column, check) => {
  const { document, losses } = model(body);
  expect(losses).toMatchObject([{ column, check }]);
  expect(requireSchema(printDocument(document)).schema.columns).toHaveLength(1);
});

test('follows bases, settings and models inside models, and runs nothing', () => {
  const tables = pydanticImporter.read(`from pydantic import BaseModel
raise SystemExit(3)
class Base(BaseModel, extra="forbid"):
    model_config = {"alias_generator": to_camel}
class Line(Base, extra="allow"):
    unit_count: int
class Order(Base):
    """An order."""
    lines: list[Line]
class Note(BaseModel):
    text: str
`);
  expect(tables.map(({ name, losses }) => [name, losses])).toEqual([
    ['Order', [expect.objectContaining({ column: 'lines[]', check: 'strict' })]],
    ['Note', []],
  ]);
  expect(tables[0].document).toMatchObject({
    strict: true,
    description: 'An order.',
    columns: [{ items: { fields: [{ name: 'unitCount' }] } }],
  });
  expect(tables[1].document.strict).toBe('filter');
});

test.each([
  ['a: Money', 'Line 7, column 8: The type "Money" is not known'],
  ['a: int\na: str', 'Line 8, column 5: There is already a field "a".'],
  ['a: int\nb: int = Field(alias="a")', 'Line 8, column 5: There is already a field "a".'],
  ['a: int = Field(alias="")', 'Line 7, column 5: A field needs a name.'],
  ['pass', 'Line 6, column 1: There is no Pydantic model with fields here.'],
])('refuses %j', (body, message) => expect(() => model(body)).toThrow(message));

test.each([
  ['class A(pydantic.BaseModel):\n  a: int', true],
  ['from sqlmodel import SQLModel\nclass A(BaseModel): pass', false],
  ['class A(Base):\n  a = Column(Integer)', false],
  ['code\n"class A(BaseModel): pass"', false],
])('recognises %j: %s', (text, expected) => expect(pydanticImporter.recognises(text)).toBe(expected));

test('names, types and nesting come back from an export', () => {
  const name = fc
    .oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('class', 'dt', 'int', 'model_config', 'a b', 'a_b', '_x', 'Record', 'Date'),
    )
    .filter((one) => one.trim() !== '');
  const plain = [
    'string',
    'boolean',
    'int8',
    'int16',
    'int32',
    'int64',
    'float64',
    'date',
    'time',
    'timestamp',
    'timestamptz',
    'duration',
    'binary',
  ];
  const { columns } = fc.letrec((tie) => ({
    field: fc.oneof(
      { maxDepth: 2 },
      fc.record({ type: fc.constantFrom(...plain) }),
      fc.constant({ type: 'decimal', precision: 9, scale: 3 }),
      fc.record({ type: fc.constant('list'), items: tie('field') }),
      fc.record({ type: fc.constant('struct'), fields: tie('columns') }),
    ),
    columns: fc.uniqueArray(
      fc
        .tuple(name, tie('field'), fc.boolean())
        .map(([own, field, nullable]) => ({ name: own, ...field, nullable, required: !nullable })),
      { minLength: 1, maxLength: 4, selector: (column) => column.name },
    ),
  }));
  fc.assert(
    fc.property(columns, (given) => {
      const document = { version: 1, name: 'record', columns: given };
      const tables = pydanticImporter.read(exportPydantic(requireSchema(JSON.stringify(document))).text);
      expect(tables.map((table) => [withoutDefaults(table.document).columns, table.losses])).toEqual([
        [withoutDefaults(document).columns, []],
      ]);
    }),
    { seed: 6, numRuns: 80 },
  );
});
