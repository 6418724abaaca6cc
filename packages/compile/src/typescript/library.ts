// The helpers and conversions that generated code may use. A file includes only those that it uses.

/** No literal or comment holds a control character, so users' text is never taken for a use. */
const mark = '\u0001';
const marked = new RegExp(`${mark}(\\w+)`, 'g');

/** A reference to a helper or a conversion, which makes `link` include its definition. */
export const use = (name: string): string => `${mark}${name}`;

const declared = /^(?:const|function|type|interface|class) (\w+)/m;
const commentOrWord = /\/\*\*.*?\*\/|\/\/ [^\n]*|'(?:\\.|[^'\\\n])*'|(?<![\w\\]|[^.]\.)[A-Za-z]\w*/gs;

export class Library {
  readonly #helpers = new Map<string, string>();
  readonly #conversions = new Map<string, string>();

  /** Each source is TypeScript with a blank line between its declarations, and none inside one. */
  constructor(sources: readonly string[]) {
    for (const code of sources.flatMap((source) => source.trim().split('\n\n')))
      this.#helpers.set(declared.exec(code)?.[1] ?? '', code);
  }

  has(name: string): boolean {
    return this.#helpers.has(name) || this.#conversions.has(name);
  }

  addConversion(name: string, code: string): void {
    this.#conversions.set(name, code);
  }

  /** The code, and after it all that it needs. */
  link(code: string): string {
    const needed = new Set([...code.matchAll(marked)].map(([, name = '']) => name));
    for (const name of needed) {
      const inConversion = [...(this.#conversions.get(name) ?? '').matchAll(marked)].map(([, inner = '']) => inner);
      const inHelper = this.#helpers.get(name)?.match(commentOrWord) ?? [];
      for (const inner of [...inConversion, ...inHelper.filter((word) => this.#helpers.has(word))]) needed.add(inner);
    }
    const section = (title: string, all: ReadonlyMap<string, string>): string[] => {
      const used = [...all].filter(([name]) => needed.has(name)).map(([, text]) => text);
      return used.length > 0 ? [`// ${title}`, ...used] : [];
    };
    const sections = [
      code,
      ...section('Conversions. Each gives null for what does not fit exactly.', this.#conversions),
      ...section('Helpers.', this.#helpers),
    ];
    return `${sections.join('\n\n').replaceAll(mark, '')}\n`;
  }
}
