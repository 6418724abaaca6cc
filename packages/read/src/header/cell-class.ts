/** What a cell looks like, roughly: enough to tell a header from data, not to give a column its type. */
export type CellClass = 'blank' | 'text' | 'number' | 'datetime' | 'boolean' | 'identifier';

const patterns: readonly (readonly [CellClass, RegExp])[] = [
  ['blank', /^(|-+|\?|\.+|n\/?a|nan|null|none|nil|\\N|#[A-Z/0]+[!?]?)$/i],
  [
    'datetime',
    /^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}([ T].*)?|\d{4}-\d\d|\d{1,2}:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?|\d{1,2}[- ][a-z]{3,9}[- ]\d{2,4}|[a-z]{3,9} \d{1,2},? \d{4})$/i,
  ],
  ['number', /^[-+(]?[$€£¥]? ?[-+]?[.,]?\d[\d.,'\u00a0\u202f ]*(e[-+]?\d+)?[%$€£)]?$/i],
  ['boolean', /^(true|false)$/i],
  ['identifier', /^([^@\s]+@[^@\s]+\.[a-z]+|https?:\/\/\S+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i],
];

export const isBlank = (cell: string): boolean => cell.trim() === '';

export function classifyCell(cell = ''): CellClass {
  if (cell.length > 200) return 'text';
  const text = cell.trim();
  return patterns.find(([, pattern]) => pattern.test(text))?.[0] ?? 'text';
}

export const isValue = (cellClass: CellClass): boolean => cellClass !== 'blank' && cellClass !== 'text';

export const isYear = (cell = ''): boolean => /^(1[89]|2[01])\d\d$/.test(cell.trim());

/** For each column: the class of most of its non-blank cells. */
export function classifyColumns(rows: readonly (readonly string[])[], width: number): CellClass[] {
  return Array.from({ length: width }, (_, column) => {
    const seen = rows.map((cells) => classifyCell(cells[column])).filter((cellClass) => cellClass !== 'blank');
    const majority = mostCommon(seen) ?? 'blank';
    return seen.filter((cellClass) => cellClass === majority).length >= 0.6 * seen.length ? majority : 'text';
  });
}

/** Of equally common items, the one that came first. */
export function mostCommon<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
