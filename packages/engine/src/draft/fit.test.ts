import { printDocument, requireSchema } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { jsonLines, lines, onBothBuilds, onNativeBuild } from '../testing/harness.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const cycle = (count, ...values) => times(count, (at) => values[at % values.length]);
const csv = (name, values) => lines(`k,${name}`, ...values.map((value) => `x,"${value}"`));

function drafting({ engine, load }) {
  return async (content, options = {}) => {
    const table = await load(content, content.startsWith('{') ? {} : { header: true });
    const draft = await (await engine()).draft(table, { checks: 'safe', fit: 'most', ...options });
    const { schema } = requireSchema(printDocument(draft.document));
    const validation = await (await engine()).validate({ schema, table });
    const marked = { error: [], warning: [] };
    for (const { id, severity } of validation.outcome.problems)
      marked[severity].push(...(await validation.failingValues(id)).map(({ value }) => value));
    return { ...draft, ...marked, last: draft.document.columns.at(-1) };
  };
}

const amounts = times(60, (at) => (at * 1.25 + 1).toFixed(2));
const numbers = times(60, (at) => 100 + at);
const weights = times(60, (at) => (1.101 + at / 8).toFixed(3));
const dates = times(60, (at) => `${(at % 28) + 1}/3/2026`);
const statuses = cycle(90, 'open', 'paid', 'shipped');
const cities = [...cycle(60, 'Lisbon', 'Leeds'), 'Graz', 'Cork', 'Porto'];
const codes = times(60, (at) => `C${String(at * 7).padStart(3, '0')}`);

onBothBuilds((harness) => {
  const draft = drafting(harness);

  test('a word and a fraction among 9,000 whole numbers fail', async () => {
    const { last, error } = await draft(csv('v', [...cycle(9000, 7, 8), 7.5, 'oops']));
    expect([last.type, error.sort()]).toEqual(['int64', ['7.5', 'oops']]);
  });
});

onNativeBuild((harness) => {
  const draft = drafting(harness);

  test.each([
    ['amount', amounts, ['12,50', '12.5O', '$3'], 'decimal'],
    ['amount', [...amounts, ...amounts, '05.50'], ['oops'], 'decimal'],
    ['weight', times(60, (at) => `1.${71 + at}`), ['12,5', 'oops'], 'float64'],
    ['order_id', numbers, ['1O5', '10l', '12O'], 'int64'],
    ['day', dates, ['31/4/2026', '2026-03-01', 'soon'], 'date'],
    ['active', cycle(60, 'yes', 'no'), ['yse'], 'boolean'],
    ['mail', times(60, (at) => `u${at}@example.com`), ['u.example.com'], 'string'],
    ['status', statuses, [' open', 'Paid', 'payed', '17'], 'string'],
    ['currency', cycle(60, 'EUR', 'USD'), ['EURO', 'usd'], 'string'],
  ])('wrong values of %s are errors, case %#', async (name, good, wrong, type) => {
    const { last, error, warning } = await draft(csv(name, [...good, ...wrong]));
    expect([last.type, error.sort(), warning]).toEqual([type, wrong.toSorted(), []]);
  });

  test.each([
    ['city', cities, ['LEEDS', 'Lisbom', 'Leeds ']],
    ['status', [...statuses, 'refunded'], ['shiped']],
    ['invoice', numbers, ['C101', 'C102', 'C107']],
    ['icd9', numbers, ['V45']],
    ['customer', codes, ['C12', 'c123', 'C-123']],
    ['zip', times(60, (at) => `0${1000 + at}`), ['1234']],
  ])('odd values of %s are warnings', async (name, good, odd) => {
    const { error, warning } = await draft(csv(name, [...good, ...odd]));
    expect([error, warning.sort()]).toEqual([[], odd.toSorted()]);
  });

  test.each([
    ['an extreme number', 'amount', [...amounts, '-5.00', '9999999.00']],
    ['a thousands mark beside a decimal point', 'amount', [...amounts, '1,234.50']],
    ['a thousands mark in all of several large values', 'qty', [...numbers, '1,234', '2,345', '3,456']],
    ['a fraction in a few ages', 'age', [...cycle(200, ...numbers), 0.5, 0.5, 0.75]],
    ['an estimate among counts', 'people', [...cycle(200, ...numbers), 117.71299593]],
    ['a price with cents', 'price', [...cycle(200, ...numbers), 9.99]],
    ['a rare category', 'status', [...statuses, 'unpaid']],
    ['a rare short word', 'pet', [...cycle(60, 'cat', 'dog'), 'rat']],
    ['a rare abbreviation', 'scale', [...cycle(60, 'mww', 'ml'), 'mw']],
    ['a name beside one abbreviation', 'country', [...cycle(60, 'USA'), 'Palau']],
    ['a rare size', 'size', [...cycle(60, 'S', 'M', 'XXL'), 'XXXL']],
    ['a numbered name', 'room', [...cycle(60, 'Room 101', 'Hall'), 'Room 102']],
    ['a count that gains a digit', 'ticket', times(1005, (at) => `T${at + 1}`)],
    ['a third answer', 'coming', [...cycle(60, 'yes', 'no'), ...cycle(4, 'maybe')]],
    ['a mixture', 'v', [...numbers, ...cycle(20, 'none yet')]],
    ['leading zeros', 'v', [...numbers, '007']],
    ['versions', 'app_version', [...cycle(60, '1.1', '1.10', '1.9'), 'beta']],
  ])('%s is not marked, and leaves the types as they are', async (_, name, values) => {
    const [most, all] = [await draft(csv(name, values)), await draft(csv(name, values), { fit: 'all' })];
    expect([most.error, most.warning, most.last.type]).toEqual([[], [], all.last.type]);
  });

  test.each([
    ['price', amounts, ['1,234'], { type: 'decimal', scale: 2 }],
    ['price', amounts, ['1,234', '12,50'], { type: 'decimal', scale: 2 }],
    ['price', cycle(9000, ...amounts), ['1,234'], { type: 'decimal', scale: 2 }],
    ['price', cycle(200, ...amounts), ['1,234', '3.999'], { type: 'decimal', scale: 2 }],
    ['weight', weights, ['1,250'], { type: 'float64' }],
    ['weight', weights, ['1,250', '2,100', '3,475'], { type: 'float64' }],
    ['weight', weights, ['12,5'], { type: 'float64' }],
    ['weight', cycle(9000, ...weights), ['12,5'], { type: 'float64' }],
    ['qty', numbers, ['1,234'], { type: 'int64' }],
    ['qty', [...numbers, 5000], ['1,234', '2,345', '3,456'], { type: 'int64' }],
    ['qty', cycle(198, 1, 2, 3), ['2.5', 'three'], { type: 'int64' }],
    ['qty', cycle(198, 1, 2, 3), ['2,5'], { type: 'int64' }],
  ])('rare cells of %s set no mark and widen no type, case %#', async (name, good, wrong, type) => {
    const { last, error, notices } = await draft(csv(name, [...good, ...wrong]));
    expect(last).toMatchObject(type);
    expect([last.parse, error.sort()]).toEqual([undefined, wrong.toSorted()]);
    expect(notices.map(({ code }) => code)).toEqual(['wrong_values']);
  });

  test.each([
    ['price', [...amounts, '1,234'], '"1,234". It is read as a thousands mark.'],
    ['weight', [...weights, '1,250'], '"1,250". It is read as a thousands mark.'],
    ['weight', [...weights, '12,5'], '"12,5". It is read as the decimal mark'],
  ])('a draft of all values cites the cell that set the marks of %s, case %#', async (name, values, text) => {
    const { error, notices } = await draft(csv(name, values), { fit: 'all' });
    expect(error).toEqual([]);
    expect(notices[0].message).toContain(text);
  });

  test('a few duplicates of the key are a warning', async () => {
    const { document, error, warning } = await draft(lines('order_id,k', ...[...numbers, 100].map((id) => `${id},x`)));
    expect(document.checks).toEqual([{ check: 'unique', columns: ['order_id'], severity: 'warning' }]);
    expect([error, warning]).toEqual([[], ['100']]);
  });

  test('a text among the numbers of a nested field fails', async () => {
    const { last, error } = await draft(jsonLines(...[...numbers, 'oops'].map((n) => ({ a: { n } }))));
    expect([last.fields[0].type, error]).toEqual(['int64', ['oops']]);
  });

  test('a draft of all values accepts them, and names the columns that nearly fit', async () => {
    const rows = [...times(60, (at) => `${amounts[at]},${statuses[at]},x`), 'oops,Paid,x', '1.00,payed,x'];
    const { notices, error, warning } = await draft(lines('amount,status,k', ...rows), { fit: 'all' });
    expect([error, warning, notices.map(({ code }) => code)]).toEqual([[], [], ['nearly_fits']]);
    expect(notices[0].message).toContain('"amount" (1 value), "status" (2 values).');
  });

  test.each([
    ['sex', ['male', 'female', 'NA'], 'NA', ['NA']],
    ['note', [...times(5000, (at) => `note ${at} of many`), 'NA'], 'NA', ['NA']],
    ['country', ['Germany', 'France', 'NA'], 'NA', ['NA']],
    ['sex', ['male', 'female', 'NA'], '-', undefined],
    ['origin', ['DE', 'FR', 'NA'], 'NA', undefined],
    ['region', ['EMEA', 'APAC', 'NA'], 'NA', undefined],
    ['strand', ['+', '-'], '-', undefined],
    ['damage', ['Minor', 'None'], 'None', undefined],
  ])('null words in the text of %s follow the other columns, case %#', async (name, values, word, nulls) => {
    const content = lines(`n,${name}`, ...values.map((value, at) => `${at === 0 ? word : at},${value}`));
    const { last, error } = await draft(content, { fit: 'all' });
    expect([last.parse?.nulls, last.nullable, error]).toEqual([nulls, nulls && true, []]);
  });

  test('notices say which keys to set, unless there is a button for it', async () => {
    const content = csv('lot_code', ['302E2', '30200']);
    const messageOf = async (options) => (await draft(content, options)).notices[0].message;
    expect(await messageOf({})).toContain('set {');
    expect(await messageOf({ withInstructions: false })).not.toContain('set {');
  });
});
