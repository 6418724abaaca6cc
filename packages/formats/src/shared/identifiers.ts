// The one place where a user's name becomes a legal and distinct name in generated code.
// These names are part of what programs are written against: the same schema must always give the same ones.

export type NameStyle = 'snake' | 'camel' | 'pascal';

const wordsOf = (name: string): string[] =>
  name
    .replaceAll('ß', 'ss')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? [];

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `Unit Price (€)` as `unit_price`, `unitPrice` or `UnitPrice`. `fallback` replaces an empty name, or precedes a digit. */
export function styled(name: string, style: NameStyle, fallback: string): string {
  const own = wordsOf(name);
  const words = /^[a-z]/.test(own[0] ?? '') ? own : [...wordsOf(fallback), ...own];
  if (style === 'snake') return words.join('_');
  return words.map((word, index) => (index === 0 && style === 'camel' ? word : capitalised(word))).join('');
}

/** What to call one item of a list: `line` for `lines`, and `status item` where the name is no plain plural. */
export const itemName = (list: string): string =>
  /[a-z]{2}[bdgklmnprtw]s$/i.test(list) ? list.slice(0, -1) : `${list} item`;

/** Hands out the names of one scope: a module, or the fields of a class. */
export class Namer {
  readonly #reserved: (name: string) => boolean;
  readonly #taken = new Set<string>();

  /** `reserved` is true for the keywords, and the names that the generated code or its library needs. */
  constructor(reserved: (name: string) => boolean = () => false) {
    this.#reserved = reserved;
  }

  name(wanted: string, style: NameStyle, fallback: string): string {
    const plain = styled(wanted, style, fallback);
    const legal =
      [plain, `${plain}_`].find((one) => !this.#reserved(one)) ?? styled(`${fallback} ${plain}`, style, fallback);
    let name = legal;
    for (let count = 2; this.#taken.has(name) || this.#reserved(name); count++) {
      name = `${legal.replace(/_$/, '')}${style === 'snake' ? '_' : ''}${count}`;
    }
    this.#taken.add(name);
    return name;
  }

  /** Names for a table's columns. One that is already legal stays as it is, whatever comes before it. */
  fields(wanted: readonly string[], style: NameStyle = 'snake'): string[] {
    const isLegal = (name: string): boolean =>
      /^[A-Za-z]\w*$/.test(name) && !this.#reserved(name) && !this.#taken.has(name);
    const kept = new Set(wanted.filter(isLegal));
    for (const name of kept) this.#taken.add(name);
    return wanted.map((name) => (kept.delete(name) ? name : this.name(name, style, 'column')));
  }
}
