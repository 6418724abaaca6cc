// What the words in a column's name suggest. A hint only chooses among types that the values allow.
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
  /** Coding systems. These count anywhere in a name: `icd9_primary`, `codigo_postal`. */
  scheme:
    'code codes cod codigo código codice kod kód kode koodi код version versions versión versão versao versione versie ' +
    'wersja verze versio sürüm версия firmware icd diag diagnosis diagnoses diagnose diagnostico diagnóstico diagnosi ' +
    'dx ddc dewey nace naics wbs oid ean gtin barcode sku',
  /** Numbering that may have points, commas or letters, though whole numbers under such a name stay numbers. */
  reference:
    'ver vers revision release build sdk section subsection chapter clause paragraph para article verse outline ' +
    'kapitel abschnitt absatz gliederung ziffer chapitre paragraphe capitulo capítulo seccion sección apartado ' +
    'capitolo sezione hoofdstuk rozdział раздел пункт номер артикул lot batch hash sha commit hex token ip host ' +
    'prefix dial vorwahl konto numero número numéro numer dni nif rut cpf cnpj siren siret',
  list: 'ids keys refs numbers nos skus list lists tags options choices selected answers liste lista auswahl',
  /** Quantities whose names imply neither a type nor a sign. */
  quantity:
    'sum min max median std sd variance size rating dose concentration density pressure voltage current power ' +
    'energy frequency freq flux intensity humidity rainfall precipitation diameter radius probability ' +
    'pvalue coefficient factor measurement reading gdp bytes ms minutes days mg ml kwh people inhabitants views ' +
    'temperatur einwohner saldo poids quantité quantite taux coût cout salaire peso cantidad costo coste monto ' +
    'preço preco quantidade importo quantità cena kwota ilość waga hinta belopp fiyat tutar цена сумма вес количество',
  /** At the start of a name, these make a quantity of anything: `avg_number`. */
  statistic: 'avg average mean median total sum pct percent share',
  total: 'total sum',
  /** Short words under such a name are categories, not booleans. */
  category: 'country nation land pays país pais language lang locale state province region grade class type allele',
  country: 'country countries nation nationality citizenship land pays país pais iso cc',
  region: 'region continent market territory geo',
  question: 'is has have can was use uses with ist hat',
  count: 'count quantity qty age price cost fee population units stock weight mass height length width duration',
  signed:
    'delta change diff difference balance profit loss net margin growth offset adjustment error residual return ' +
    'temp temperature lat latitude lon lng long longitude altitude elevation delay gain tz x y z',
  datetime: 'date day dob time timestamp ts epoch at on datum created updated modified born birthday',
  duration: 'duration elapsed runtime length dauer',
  /** Open sets: a later file will have other values. */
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

export const startsWith = (name: string, hint: Hint): boolean => words.get(hint)?.has(wordsOf(name)[0] ?? '') ?? false;

/** Tests only the last word, which names the thing: `account_id` is an identifier, and `id_count` is not. */
export const endsIn = (name: string, hint: Hint): boolean => words.get(hint)?.has(wordsOf(name).at(-1) ?? '') ?? false;
