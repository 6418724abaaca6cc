import { endsIn, type Hint, hints, startsWith } from '../hints.ts';

/** What a column's name suggests that its values are. */
export type NameRole = 'code' | 'quantity' | 'unknown';

const codes: readonly Hint[] = ['label', 'code', 'identifier', 'scheme', 'reference', 'list'];
const quantities: readonly Hint[] = ['money', 'measure', 'count', 'signed', 'duration', 'quantity'];

/** German, Dutch and the Nordic languages join their words: `Artikelnummer`, `Nettopreis`. */
const codeEnding =
  /(?:nummer|\p{L}{3}nr|code|kod|kode|(?<!con|in|di|a)version|versie|kennung|kennzeichen|schl(?:ü|ue)ssel|ziffer|番号|コード|バージョン|编号|编码|代码|版本|条码|번호|코드|버전)$/u;
const quantityEnding =
  /(?:preis|betrag|kosten|summe|umsatz|menge|gewicht|anzahl|anteil|quote|länge|höhe|breite|fläche|dauer|prijs|bedrag|pris|価格|金額|単価|价格|金额|单价|数量|重量|가격|금액)$/u;

/** Generic names, and abbreviations that are also substances: nitrogen oxides, chemical oxygen demand. */
const vague = /^(?:[xyz]|index|num|numbers?|no|cod|mobile)[\d_]*$|(?:^|[\W_])no[23]$/i;

/** `total_ids` may count identifiers or list them. */
export const isCountOrList = (name: string): boolean => startsWith(name, 'total') && endsIn(name, 'list');

/** The last word counts most: `price_code` is a code, and `code_count` a quantity. */
export function roleOf(name: string): NameRole {
  if (vague.test(name) || isCountOrList(name)) return 'unknown';
  if (startsWith(name, 'statistic')) return 'quantity';
  const ending = name.toLowerCase().replace(/\P{L}+$/u, '');
  if (codes.some((hint) => endsIn(name, hint))) return 'code';
  if (quantityEnding.test(ending) || quantities.some((hint) => endsIn(name, hint))) return 'quantity';
  if (codeEnding.test(ending) || startsWith(name, 'scheme') || /^ids?[\W_]/i.test(name)) return 'code';
  if (quantities.some((hint) => hints(name, hint))) return 'quantity';
  return hints(name, 'scheme') ? 'code' : 'unknown';
}
