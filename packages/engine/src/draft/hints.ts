// What the words of a column's name say about it. A hint only chooses among readings that the values allow.
const vocabulary = {
  money:
    'price prices amount amt cost costs fee fees salary wage wages revenue balance tax vat payment paid total subtotal ' +
    'fare tip charge charges discount refund income expense expenses budget profit sales spend rent debit credit ' +
    'usd eur gbp chf $ € £ preis betrag kosten umsatz gehalt summe prix montant precio importe prezzo',
  measure:
    'rate ratio percent percentage pct % share mean avg average score index temp temperature lat latitude lon lng ' +
    'longitude weight mass height length width depth distance speed area volume kg km cm mm hours seconds x y z',
  /** Text, even where every value happens to be a number. */
  label:
    'zip zipcode postcode postal plz phone telephone tel telefon mobile fax ssn isbn issn ean gtin upc iban imei ' +
    'barcode fips npi',
  code: 'code sku account acct card pin serial',
  identifier: 'id uuid guid key pk code sku no nr number num ref reference isbn email serial',
  count: 'count quantity qty age price cost fee population units stock weight mass height length width duration',
  signed:
    'delta change diff difference balance profit loss net margin growth offset adjustment error residual return ' +
    'temp temperature lat latitude lon lng long longitude altitude elevation delay gain tz x y z',
  moment: 'date day dob time timestamp ts epoch at on datum created updated modified born birthday',
  duration: 'duration elapsed runtime length dauer',
  /** Few values today, and others tomorrow. */
  open:
    'name names city town street address comment comments note notes description title text message remark remarks ' +
    'id user username author customer company vendor supplier product sku email url date month week period batch ' +
    'version file',
} as const;

export type Hint = keyof typeof vocabulary;

const words = new Map(Object.entries(vocabulary).map(([hint, list]) => [hint, new Set(list.split(' '))]));

const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+|[$€£%]/gu) ?? [];

export const hints = (name: string, hint: Hint): boolean => wordsOf(name).some((word) => words.get(hint)?.has(word));

/** By the last word alone, which says what the thing is: `account_id` is an identifier, and `id_count` is not. */
export const endsIn = (name: string, hint: Hint): boolean => words.get(hint)?.has(wordsOf(name).at(-1) ?? '') ?? false;
