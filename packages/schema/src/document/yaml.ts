import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  type ScalarTag,
  type Tags,
  visit,
} from 'yaml';
import { schemaLimits } from '../limits.ts';
import { isNumeral, isNumeric, numberFrom, scalarText } from '../scalar.ts';
import type { DocumentPath, Span } from '../schema-error.ts';

/** Replaces YAML's own number type, which would round long numbers and lose their original notation. */
const numberTag: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: isNumeral,
  test: /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/,
  resolve: numberFrom,
  stringify: ({ value }) => (isNumeric(value) ? scalarText(value) : String(value)),
};

export const yamlOptions = {
  customTags: (tags: Tags): Tags => [numberTag, ...tags],
  prettyErrors: false,
  merge: true,
} as const;

/** Parsing is most of an edit's cost, and the form, the checks and the editor's markers all parse the same text. */
let recent: readonly { readonly text: string; readonly yaml: Document }[] = [];

/** The result is shared, and must not be changed. */
export function parseYaml(text: string): Document {
  const known = recent.find((one) => one.text === text);
  const parsed = known ?? {
    text,
    yaml: parseDocument(text, { ...yamlOptions, keepSourceTokens: true, logLevel: 'error' }),
  };
  // A short text, such as a field's value, is quickly parsed again, and would push the document out.
  if (text.length > 1_000) recent = [parsed, ...recent.filter((one) => one !== known)].slice(0, 3);
  return parsed.yaml;
}

/** The document's plain value, with numbers exact. Throws past the limit on aliases. */
export function valueOfYaml(yaml: Document): unknown {
  visit(yaml, {
    Pair: (_, { key }) => {
      if (isScalar(key) && isNumeral(key.value)) key.value = scalarText(key.value);
    },
  });
  return yaml.toJS({ maxAliasCount: schemaLimits.aliases });
}

const spanOf = (node: unknown): Span | undefined =>
  isNode(node) && node.range ? { from: node.range[0], to: node.range[1] } : undefined;

/** An offset in a scalar's value, as an offset in its source, which may have quotes, escapes and folded lines. */
function offsetIn(text: string, source: Span, value: string, offset: number): number {
  const isBlock = /[|>]/.test(text.charAt(source.from));
  let position = isBlock
    ? text.indexOf('\n', source.from)
    : source.from + (/['"]/.test(text.charAt(source.from)) ? 1 : 0);
  for (let index = 0; index <= offset && index < value.length; index++) {
    if (/\s/.test(value.charAt(index))) continue;
    const found = text.indexOf(value.charAt(index), position);
    if (found < 0 || found >= source.to) break;
    position = index === offset ? found : found + 1;
  }
  return position;
}

export interface LocateOptions {
  /** Point at the key, not at its value. */
  readonly key?: boolean;
  /** A part of the value's own text. */
  readonly span?: Span | undefined;
}

/** The span of the value at a path or, if there is none, of its nearest ancestor. */
export function locate(yaml: Document, text: string, path: DocumentPath, { key, span }: LocateOptions = {}): Span {
  let node: unknown = yaml.contents;
  let label: Span | undefined;
  for (const [index, step] of path.entries()) {
    const holder: unknown = isAlias(node) ? node.resolve(yaml) : node;
    const pair = isMap(holder)
      ? holder.items.find((item) => isScalar(item.key) && String(item.key.value) === String(step))
      : undefined;
    const next: unknown = pair
      ? pair.value
      : isSeq(holder) && typeof step === 'number'
        ? holder.items[step]
        : undefined;
    if (pair && ((key && index === path.length - 1) || !isNode(next))) return spanOf(pair.key) ?? { from: 0, to: 0 };
    if (!isNode(next)) break;
    [node, label] = [next, spanOf(pair?.key)];
  }
  const whole = spanOf(node) ?? { from: 0, to: 0 };
  if (isScalar(node) && typeof node.value === 'string' && span) {
    const from = offsetIn(text, whole, node.value, span.from);
    return { from, to: Math.max(from, offsetIn(text, whole, node.value, Math.max(span.from, span.to - 1))) + 1 };
  }
  if (!isCollection(node) || node.flow) return whole.to > whole.from ? whole : (label ?? whole);
  const [first] = node.items;
  return (
    label ?? {
      from: whole.from,
      to: spanOf(isPair(first) ? (isScalar(first.value) ? first.value : first.key) : (first as Node))?.to ?? whole.to,
    }
  );
}
