import { expect, it } from 'vitest';
import { nameSimilarity, nameWordsOf, similarValue } from './similarity.ts';

const wording = (path) => nameWordsOf(path, path.split('.').at(-1));

it.each([
  ['customer_email', 'customer.email', 'shop.email'],
  ['magnitude', 'properties.mag', 'properties.magType'],
  ['quantity', 'Qty', 'quality'],
  ['amount', 'amt', 'amortised'],
  ['order_id', 'OrderNo', 'order_date'],
  ['line_2', 'Line 2', 'Line 21'],
  ['address.city', 'address_town', 'country'],
])('%s is more like %s than %s', (target, near, far) =>
  expect(nameSimilarity(wording(target), wording(near))).toBeGreaterThan(nameSimilarity(wording(target), wording(far))),
);

it('takes no other number of a series', () => expect(nameSimilarity(wording('m_3'), wording('m_5'))).toBe(0));

it.each([
  ['PAID', 'paid'],
  ['In Transit', 'in_transit'],
  ['canc.', 'cancelled'],
  ['canceled', 'cancelled'],
  ['plcd', 'placed'],
  ['p', undefined],
  ['unpaid', undefined],
  ['1', undefined],
  [' ', undefined],
])('the value %j maps to %s', (value, like) =>
  expect(similarValue(value, ['paid', 'placed', 'in_transit', 'cancelled', '10'])).toBe(like),
);
