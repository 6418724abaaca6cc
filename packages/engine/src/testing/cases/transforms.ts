export const NO = undefined;

/** A target type, a transform, and pairs of a value and what it becomes, or NO where the transform rejects it. */
export const transformCases = [
  [
    'string',
    { transform: 'trim' },
    [
      [' a\t', 'a'],
      [5, '5'],
      [[1], NO],
    ],
  ],
  ['string', { transform: 'lower' }, [['ÄB', 'äb']]],
  [
    'string',
    { transform: 'upper' },
    [
      ['äb', 'ÄB'],
      [null, null],
    ],
  ],
  ['string', { transform: 'replace', pattern: '(\\d)-', with: '\\1\\$1$' }, [['1-2-', '1\\1$2\\2$']]],
  [
    'int64',
    { transform: 'extract', pattern: '#(\\d+)' },
    [
      ['no. #12', 12],
      ['none', NO],
    ],
  ],
  [
    'list',
    { transform: 'split' },
    [
      ['[a, b ,]', ['a', 'b', null]],
      ['["a,b", 1]', ['a,b', 1]],
      ['[]', []],
      [[1], [1]],
      [null, null],
      [{ a: 1 }, NO],
    ],
  ],
  ['list', { transform: 'split', separator: '|' }, [['a,b|"c"', ['a,b', '"c"']]]],
  [
    'string',
    { transform: 'to_string' },
    [
      [1.5, '1.5'],
      [{ a: 1 }, '{"a":1}'],
    ],
  ],
  [
    'string',
    { transform: 'to_json' },
    [
      ['a"\n\u0002', '"a\\"\\n\\u0002"'],
      [[1, null], '[1,null]'],
      [null, null],
    ],
  ],
  [
    'float64',
    { transform: 'to_number' },
    [
      ['1 000_0', 10000],
      ['+.5', 0.5],
      ['007.', 7],
      [true, 1],
      ['', null],
      ['1,5', NO],
      ['_', NO],
    ],
  ],
  [
    'float64',
    { transform: 'to_number', decimal_mark: ',', group_mark: '.' },
    [
      ['1.234,5', 1234.5],
      [1.5, 1.5],
      ['1.5', NO],
    ],
  ],
  [
    'boolean',
    { transform: 'to_bool', false_values: ['nein', 'on'] },
    [
      ['Enabled', true],
      [0, false],
      ['NEIN', false],
      ['on', false],
      ['2', NO],
    ],
  ],
  [
    'timestamp',
    { transform: 'to_timestamp' },
    [
      [4102358400, '2099-12-31T00:00:00'],
      [4102358401, '1970-02-17T11:32:38.401'],
      [1.5, '1970-01-01T00:00:01.5'],
      [-1, '1969-12-31T23:59:59'],
      ['2024-05-06', '2024-05-06T00:00:00'],
      [1e18, NO],
      ['soon', NO],
    ],
  ],
  [
    'timestamp',
    { transform: 'to_timestamp', unit: 'ms', min: '1970-01-01T00:00:01', max: 2000 },
    [
      [1500, '1970-01-01T00:00:01.5'],
      [999, NO],
      [2001, NO],
    ],
  ],
  [
    'date',
    { transform: 'to_timestamp', format: '%Y%m%d' },
    [
      [20240131, '2024-01-31'],
      ['20240230', NO],
    ],
  ],
  [
    'int64',
    { transform: 'to_epoch' },
    [
      ['1970-01-01T00:00:01.9', 1],
      ['1969-12-31T23:59:59.5', -1],
      ['x', NO],
    ],
  ],
  ['int64', { transform: 'to_epoch', unit: 'ms' }, [['1970-01-02', 86400000]]],
  [
    'string',
    { transform: 'format_date', format: '%d.%m.%y %H%%' },
    [
      ['2024-03-01T09:00', '01.03.24 09%'],
      [null, null],
    ],
  ],
  ['timestamp', { transform: 'truncate_date', unit: 'hour' }, [['2024-03-01T09:59', '2024-03-01T09:00:00']]],
  [
    'string',
    {
      transform: 'map_values',
      values: [
        { from: 'M', to: 'male' },
        { from: 1, to: 'one' },
        { from: 'm', to: 'never' },
        { from: '-', to: null },
      ],
      default: '?',
    },
    [
      ['m', 'male'],
      ['1.0', 'one'],
      ['-', null],
      ['x', '?'],
      [null, null],
    ],
  ],
  [
    'string',
    {
      transform: 'map_values',
      match: 'regex',
      ignore_case: false,
      values: [
        { from: '^a|z', to: 'hit' },
        { from: null, to: 'none' },
      ],
    },
    [
      ['ab', 'hit'],
      ['Ab', 'Ab'],
      [null, 'none'],
    ],
  ],
  [
    'float64',
    { transform: 'scale', by: 100 },
    [
      [1.15, 115],
      [0.123456789, 12.3456789],
      [2, 200],
      ['x', NO],
    ],
  ],
  [
    'boolean',
    { transform: 'has_value' },
    [
      [0, true],
      ['', false],
      [null, false],
    ],
  ],
  [
    'float64',
    { transform: 'clean_range', min: 0, max: 1.5, default: -1 },
    [
      [1.5, 1.5],
      [2, -1],
      [null, null],
      ['x', NO],
    ],
  ],
  [
    'date',
    { transform: 'clean_range', min: '2000-01-01' },
    [
      ['2000-1-2', '2000-01-02'],
      ['1999-12-31', null],
    ],
  ],
  [
    'string',
    { transform: 'clean_enum', allow: ['a'], default: 'other' },
    [
      ['a', 'a'],
      ['A', 'other'],
      [null, null],
    ],
  ],
  [
    'string',
    { transform: 'clean_enum', deny: ['a'] },
    [
      ['a', null],
      ['b', 'b'],
    ],
  ],
  [
    'int64',
    { transform: 'fill_null', value: 0 },
    [
      [null, 0],
      [1, 1],
    ],
  ],
  ['string', { transform: 'nullify' }, [['secret', null]]],
  [
    'string',
    { transform: 'hash' },
    [
      ['abc', 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
      [null, null],
    ],
  ],
  [
    'string',
    { transform: 'expr', expr: "k || ':' || ($value + 1)" },
    [
      ['1.5', '1:2.5'],
      ['9007199254740993', '1:9007199254740994'],
      ['x', NO],
    ],
  ],
];
