import fc from 'fast-check';

const pieces = [...'aZ9_ `\'"\\\n\t.,:;<>()%#é😀', '--', '/*', '"""', '{x}', 'select', 'class', 'metadata', 'date'];
const awkwardText = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));

const plain = fc.oneof(
  fc
    .constantFrom(
      ...'string boolean int8 int16 int32 int64 float32 float64 date timestamp timestamptz duration binary'.split(' '),
    )
    .map((type) => ({ type })),
  fc
    .tuple(fc.integer({ min: 1, max: 38 }), fc.nat(38))
    .map(([precision, scale]) => ({ type: 'decimal', precision, scale: Math.min(scale, precision) })),
);

/** Columns of every type that Spark has. Its SQL cannot forbid nulls in a list or a map, hence `partsNullable`. */
export function sparkColumns(partsNullable: boolean, depth = 2) {
  const typeOf = (levels) => {
    if (levels === 0) return plain;
    const part = fc
      .tuple(typeOf(levels - 1), fc.boolean())
      .map(([type, nullable]) => ({ ...type, nullable: partsNullable || nullable }));
    return fc.oneof(
      { arbitrary: plain, weight: 3 },
      part.map((items) => ({ type: 'list', items })),
      fc.tuple(plain, part).map(([keys, values]) => ({ type: 'map', keys, values })),
      sparkColumns(partsNullable, levels - 1).map((fields) => ({ type: 'struct', fields })),
    );
  };
  const settings = fc.record(
    { name: awkwardText.filter((name) => name.trim() !== ''), nullable: fc.boolean(), description: awkwardText },
    { requiredKeys: ['name'] },
  );
  const column = fc.tuple(settings, typeOf(depth)).map(([own, type]) => ({ ...own, ...type }));
  return fc.uniqueArray(column, { minLength: 1, maxLength: 4, selector: ({ name }) => name.toLowerCase() });
}
