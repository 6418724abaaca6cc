import { describe, expect, test } from 'vitest';
import { ancestryOf, annotationOf, literalOf, nameOf, readPython } from './index.ts';

const lastOf = (source) => readPython(source).statements.at(-1).value;

describe('literals', () => {
  test.each([
    [String.raw`"a\n\x41\101\u00e9\U0001F600\d\\"`, 'a\nAAé😀\\d\\'],
    [String.raw`r'\d\''`, String.raw`\d\'`],
    ['"""a\r\n"b" """', 'a\n"b" '],
    ['("a" # why\n \'b\')', 'ab'],
    ['"a\\\nb"', 'ab'],
    ['"a" \\\r\n "b"', 'ab'],
    ['""', ''],
    ['f"{{a}}"', '{a}'],
    ['f"{a}"', undefined],
    [String.raw`"\N{BULLET}"`, undefined],
    [String.raw`b"\xff"`, '/w=='],
    ['-1_000', -1000],
    ['0xFF', 255],
    ['.5', 0.5],
    ['[5., 1]', [5, 1]],
    ['2**63 - 1', { $numeral: '9223372036854775807' }],
    ['9**9**9', undefined],
    ['3j', undefined],
    ['Decimal("1.50")', { $numeral: '1.50' }],
    ['datetime.date(2024, 3, day=1)', '2024-03-01'],
    ['datetime(2024, 3, 1, 10, tzinfo=timezone.utc)', '2024-03-01T10:00:00'],
    ['datetime(2024, 3, 1, tzinfo=berlin)', undefined],
    ['time(1, 2, 3, 40)', '01:02:03.000040'],
    ['{"a": (1, None), **{"b": {True}}}', { a: [1, null], b: [true] }],
    ['{**others}', undefined],
    ['1, 2', [1, 2]],
    ['[x for x in y]', undefined],
    ['a if b else c', undefined],
  ])('%s', (source, value) => expect(literalOf(lastOf(`x = ${source}\n`))).toEqual(value));
});

describe('constants', () => {
  test.each([
    ['A = [1]\nx = [*A, 2] + A', [1, 2, 1]],
    ['A = [1]\nA += [2]\nA.append(3)\nA.extend([4])\nx = A', [1, 2, 3, 4]],
    ['A = []\nfor n in y:\n    A.append(1)\nx = A', undefined],
    ['A = 1\nif y:\n    A = 2\nx = A', undefined],
    ['A = 1\ndef f(A):\n    return A', undefined],
    ['A: int = 1; B = A\ndef f():\n    yield\n    return B', 1],
  ])('%j', (source, value) => expect(literalOf(lastOf(source))).toEqual(value));

  test('that double without end are refused', () => {
    expect(() => readPython(`a = [1]\n${'a = [a, a]\n'.repeat(60)}`)).toThrow(/too large/);
  });
});

test.each([
  ['import sqlalchemy as sa', 'sa.types.Text', 'sqlalchemy.types.Text'],
  ['from a.b import (C as D,  # why\n E)', 'D', 'a.b.C'],
  ['from . import c', 'c.D', '.c.D'],
  ['if TYPE_CHECKING:\n    from a import B as C', 'C', 'a.B'],
  ['from a import *', 'B', 'B'],
])('after %j, %s is %s', (imports, name, path) => expect(lastOf(`${imports}\n${name}`).path).toBe(path));

test.each([
  ['int', ['int'], false, []],
  ['Optional["int | str"]', ['int', 'str'], true, []],
  ['Union[list[int], None]', ['list'], true, []],
  ['Annotated[Positive | None, Strict]', ['int'], true, ['Field', 'Strict']],
])('the annotation %s', (source, options, nullable, extras) => {
  const module = readPython(`type Positive = Annotated[int, Field(gt=0)]\nclass A:\n    a: ${source}\n`);
  const found = annotationOf(module, module.classes[0].attributes[0].annotation);
  expect([found.options.map(nameOf), found.nullable, found.extras.map(nameOf)]).toEqual([options, nullable, extras]);
});

test('a class', () => {
  const module = readPython(`
from pydantic import field_validator as check
class Base: ...
class Left(Base): pass
class Right(Base): pass
@registry.mapped
class Pet(Left, Right, table=True):
    """A pet.

    More.
    """
    name: str = Field("x", max_length=3, **unknown)
    """Its name."""
    class Config:
        extra = "forbid"
    @check("name")
    def short(cls, value): return value
    if legacy:
        age: int
`);
  const pet = module.classes.at(-1);
  expect(ancestryOf(module, pet).map(({ name }) => name)).toEqual(['Pet', 'Left', 'Right', 'Base']);
  expect(pet).toMatchObject({
    docstring: 'A pet.\n\nMore.',
    decorators: [{ path: 'registry.mapped' }],
    attributes: [{ name: 'name', docstring: 'Its name.', value: { args: [{ value: 'x' }, { kind: 'other' }] } }],
    classes: [{ name: 'Config', attributes: [{ name: 'extra' }] }],
    methods: [{ name: 'short', decorators: [{ callee: { path: 'pydantic.field_validator' } }] }],
  });
  expect(literalOf(pet.keywords.get('table'))).toBe(true);
  expect(literalOf(pet.attributes[0].value.keywords.get('max_length'))).toBe(3);
  expect(pet.unread.map(module.excerpt)).toEqual(['if legacy: age: int']);
});

test.each([
  ['a = 1\nb = f(1 2)\n', /^Line 2, column \d+: This is not valid Python/],
  ['a = [1,\n', /ends too early/],
  ['a = "open\n', /^Line 1/],
])('%j is refused with its position', (source, message) => expect(() => readPython(source)).toThrow(message));
