/** What a cell looks like, roughly: enough to tell a header from data, not to give a column its type. */
export type Look = 'blank' | 'text' | 'number' | 'moment' | 'boolean' | 'address';

const looks: readonly (readonly [Look, RegExp])[] = [
  ['blank', /^(|-+|\?|\.+|n\/?a|nan|null|none|nil|\\N|#[A-Z/0]+[!?]?)$/i],
  [
    'moment',
    /^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}([ T].*)?|\d{4}-\d\d|\d{1,2}:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?|\d{1,2}[- ][a-z]{3,9}[- ]\d{2,4}|[a-z]{3,9} \d{1,2},? \d{4})$/i,
  ],
  ['number', /^[-+(]?[$€£¥]? ?[-+]?[.,]?\d[\d.,'\u00a0\u202f ]*(e[-+]?\d+)?[%$€£)]?$/i],
  ['boolean', /^(true|false)$/i],
  ['address', /^([^@\s]+@[^@\s]+\.[a-z]+|https?:\/\/\S+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i],
];

export const isBlank = (cell: string): boolean => cell.trim() === '';

export function lookOf(cell = ''): Look {
  if (cell.length > 200) return 'text';
  const text = cell.trim();
  return looks.find(([, pattern]) => pattern.test(text))?.[0] ?? 'text';
}

export const isValue = (look: Look): boolean => look !== 'blank' && look !== 'text';

export const isYear = (cell = ''): boolean => /^(1[89]|2[01])\d\d$/.test(cell.trim());

/** For each column: the look of most of its filled cells. */
export function columnLooks(rows: readonly (readonly string[])[], width: number): Look[] {
  return Array.from({ length: width }, (_, column) => {
    const seen = rows.map((cells) => lookOf(cells[column])).filter((look) => look !== 'blank');
    const commonest = commonestOf(seen) ?? 'blank';
    return seen.filter((look) => look === commonest).length >= 0.6 * seen.length ? commonest : 'text';
  });
}

/** Of equally common items, the one that came first. */
export function commonestOf<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
