// For each type, a document with every check of the catalogue that fits it, plain and with a condition.
import { columnChecks, fitsField, typeCatalogue } from '@schema-studio/schema';

const bounds = {
  text: ['a', 'b'],
  number: [1, 2],
  boolean: [false, true],
  datetime: ['2024-01-01', '2024-02-01'],
  time: ['08:00', '09:00:00.5'],
  duration: ['-PT1.5S', 'P2D'],
  binary: ['YQ==', 'Yg=='],
  any: [1, 2],
};
const inside = {
  list: { items: { type: 'date' } },
  map: { keys: { type: 'string' }, values: { type: 'decimal' } },
  struct: { fields: [{ name: 'a', type: 'time' }] },
};

function argumentsFor(check, [low, high]) {
  if (check.endsWith('_length')) return { min: 1, max: 2 };
  if (check.startsWith('str_'))
    return check === 'str_format' ? { format: 'url' } : { [check.endsWith('with') ? 'value' : 'pattern']: 'a' };
  if (check === 'expr') return { expr: '$value is not null or other > 0' };
  if (check === 'in_range') return { min: low, max: high };
  return 'values' in columnChecks[check].args ? { values: [low, high] } : { value: low };
}

/** The column that the checks' expressions and conditions read. */
export const other = { name: 'other', type: 'int64' };

export const fittingChecks = Object.entries(typeCatalogue).map(([type, { family }]) => ({
  field: { type, ...inside[type] },
  checks: Object.entries(columnChecks)
    .filter(([, entry]) => fitsField(entry, { type }))
    .map(([check]) => ({ check, ...argumentsFor(check, bounds[family] ?? []) })),
}));

export const everyType = fittingChecks.map(({ field, checks }) => {
  const { family } = typeCatalogue[field.type];
  return {
    name: field.type,
    columns: [
      other,
      { name: 'filled', ...field, unique: true, default: bounds[family]?.[0] },
      ...checks.flatMap((check, index) => [
        { name: `plain_${index}`, ...field, checks: [check] },
        { name: `guarded_${index}`, ...field, nullable: true, checks: [{ ...check, where: 'other > 1' }] },
      ]),
    ],
  };
});
