// A document's text, and the positions of its entries.
import {
  type Document,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  type Node,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { parseYaml, valueOfYaml } from '../document/yaml.ts';
import type { DocumentPath, Span } from '../schema-error.ts';

export interface YamlSource {
  readonly text: string;
  readonly yaml: Document;
  readonly value: unknown;
}

export type Collection = YAMLMap | YAMLSeq;

/** A key with its value, or an item with its dash. */
export interface Entry extends Span {
  readonly key: string | undefined;
  readonly node: Node | undefined;
  /** Just after the colon or the dash. */
  readonly body: number;
}

export interface Patch extends Span {
  readonly text: string;
}

/** Undefined where the text is not valid YAML. */
export function readSource(text: string): YamlSource | undefined {
  const yaml = parseYaml(text);
  if (yaml.errors.length > 0) return undefined;
  try {
    return { text, yaml, value: valueOfYaml(yaml) };
  } catch {
    // An alias without an anchor, or a merge of something that is not a map.
    return undefined;
  }
}

export const patched = (text: string, patches: readonly Patch[]): string =>
  patches
    .toSorted((one, other) => one.from - other.from)
    .reduceRight((result, patch) => result.slice(0, patch.from) + patch.text + result.slice(patch.to), text);

export const lineBreakOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');
export const lineStart = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
export const startsLine = (text: string, at: number): boolean => text.slice(lineStart(text, at), at).trim() === '';
export const columnOf = (text: string, at: number): number =>
  text.slice(lineStart(text, at), at).replace('\uFEFF', '').length;

/** Before the line's break. */
export function lineEnd(text: string, at: number): number {
  const found = text.indexOf('\n', at);
  return found < 0 ? text.length : Math.max(at, found - Number(text[found - 1] === '\r'));
}

export function keyOf(item: unknown): string | undefined {
  if (!isPair(item) || !isScalar(item.key)) return undefined;
  return typeof item.key.value === 'symbol' ? '<<' : String(item.key.value);
}

export function indexIn(holder: Collection, step: string | number): number {
  return isSeq(holder) ? Number(step) : holder.items.findIndex((item) => keyOf(item) === String(step));
}

export function childOf(holder: unknown, step: string | number): Node | undefined {
  const item = isCollection(holder) ? holder.items[indexIn(holder, step)] : undefined;
  const node = isPair(item) ? item.value : item;
  return isNode(node) ? node : undefined;
}

/** Aliases and merges are not followed. */
export const nodeAt = ({ yaml }: YamlSource, path: DocumentPath): Node | undefined =>
  path.reduce<Node | undefined>(childOf, yaml.contents ?? undefined);

/** The library's ranges take in the line breaks and comments after a block; this does not. */
function endOf(text: string, node: Node | undefined, body: number): number {
  if (isCollection(node) && !node.flow) return entriesIn(text, node).at(-1)?.to ?? body;
  const [from = 0, to = 0] = node?.range ?? [];
  return from === to ? body : from + text.slice(from, to).trimEnd().length;
}

export function entriesIn(text: string, holder: Collection): Entry[] {
  if (isMap(holder)) {
    return holder.items.map((pair) => {
      const [from = 0, keyEnd = 0] = (isNode(pair.key) && pair.key.range) || [];
      const colon = pair.srcToken?.sep?.find(({ type }) => type === 'map-value-ind');
      const [node, body] = [isNode(pair.value) ? pair.value : undefined, colon ? colon.offset + 1 : keyEnd];
      return { key: keyOf(pair), node, from, body, to: endOf(text, node, body) };
    });
  }
  const token = holder.srcToken;
  const items = token?.type === 'block-seq' ? token.items : [];
  const dashes = items.flatMap(({ start }) => start.filter(({ type }) => type === 'seq-item-ind'));
  return holder.items.map((item, index) => {
    const node = isNode(item) ? item : undefined;
    const start = node?.range?.[0] ?? 0;
    const from = dashes[index]?.offset ?? (node?.anchor ? text.lastIndexOf(`&${node.anchor}`, start) : start);
    const body = holder.flow ? from : from + 1;
    return { key: undefined, node, from, body, to: endOf(text, node, body) };
  });
}
