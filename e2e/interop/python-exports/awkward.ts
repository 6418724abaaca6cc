// Names and texts that are keywords, members of the libraries' classes, or syntax in Python or in YAML 1.1.
const names = [
  ...[
    'class',
    'date',
    'dt',
    'str',
    'list',
    'Field',
    'fields',
    'validate',
    'schema',
    'model_config',
    'Meta',
    'Config',
    'load',
    'pa',
  ],
  ...[
    'Unit Price (€)',
    'unit_price',
    '_hidden',
    '2024',
    'no',
    'on',
    '1e3',
    '1_000',
    '12:30',
    '~',
    '=',
    '<<',
    'a: b',
    '# c',
    'null',
  ],
  ...['it\'s "so"', 'back\\slash', 'two\nlines', '{x}', 'é😀', 'nel\u0085', '$0 #1 …', 'Awkward'],
];
const prose = 'Ends """ with \\ and\n# more\' \u2028 text"';

export const awkward = {
  document: {
    name: 'awkward',
    title: prose,
    description: prose,
    metadata: { no: [1e-7, 'on', null, { '1e3': true }] },
    strict: true,
    columns: names.map((name) => ({
      name,
      type: 'string',
      title: name,
      description: prose,
      checks: [{ check: 'isin', values: [name, 'other'] }],
    })),
  },
  prose,
  rows: [0, ...names.keys()].map((wrong, place) =>
    Object.fromEntries(names.map((name, index) => [name, place > 0 && index === wrong ? 'wrong' : name])),
  ),
};
