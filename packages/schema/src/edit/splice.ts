import { isCollection, isMap, isNode } from 'yaml';
import type { DocumentPath } from '../schema-error.ts';
import { indexForKey } from './key-order.ts';
import { type Change, isRecord } from './plain.ts';
import { bodyText, isJson, jsonText, type Layout, lineText } from './render.ts';
import {
  type Collection,
  type Entry,
  entriesIn,
  indexIn,
  nodeAt,
  type Patch,
  patched,
  startsLine,
  type YamlSource,
} from './source.ts';
import { addToBlock, linesOf, removeFromBlock, replaceInBlock } from './splice-block.ts';
import { addToFlow, aligned, removeFromFlow } from './splice-flow.ts';

interface SpliceTarget {
  readonly source: YamlSource;
  readonly holder: Collection;
  readonly entries: readonly Entry[];
  readonly layout: Layout;
}

function flowText({ source, entries }: SpliceTarget, value: unknown, old?: Entry): string {
  if (!isJson(source)) return lineText(value, old?.node);
  const isTall = entries.every(({ from }) => startsLine(source.text, from));
  return jsonText(value, isTall ? (/\n([ \t]+)/.exec(source.text)?.[1] ?? '') : '');
}

const keyText = (source: YamlSource, key: string): string => (isJson(source) ? jsonText(key) : lineText(key));

function replace(target: SpliceTarget, entry: Entry, value: unknown): Patch[] {
  const { source, holder, layout } = target;
  const { node, to } = entry;
  if (!holder.flow) {
    const wasOneLine = isCollection(node) && node.flow && node.items.length > 0;
    const body = bodyText(source, value, isMap(holder) ? 'key' : 'dash', wasOneLine ? 'line' : layout, node);
    return replaceInBlock(source.text, entry, body);
  }
  const from = Math.min(node?.range?.[0] ?? to, to);
  const gap = from < to ? '' : source.text[to - 1] === ':' ? ' ' : ': ';
  return [{ from, to, text: gap + aligned(source.text, from, flowText(target, value, entry)) }];
}

function add(target: SpliceTarget, index: number, key: string | undefined, value: unknown): Patch[] {
  const { source, holder, entries, layout } = target;
  const label = key === undefined ? '' : `${keyText(source, key)}:`;
  if (holder.flow) return addToFlow(source.text, entries, index, `${label}${label && ' '}${flowText(target, value)}`);
  const followsLines = key === undefined && isRecord(value) && entries.every(({ node }) => isMap(node) && node.flow);
  const body = bodyText(source, value, key === undefined ? 'dash' : 'key', followsLines ? 'line' : layout);
  return addToBlock(source.text, entries, index, (label || '-') + body);
}

/** Reorders the items; the text between them stays. */
function move({ source: { text }, holder, entries }: SpliceTarget, from: number, to: number): Patch[] {
  const spans = entries.map((entry) => (holder.flow ? entry : linesOf(text, entry)));
  const texts = spans.map((span) => text.slice(span.from, span.to));
  texts.splice(to, 0, ...texts.splice(from, 1));
  const patches = spans.map((span, index) => ({ from: span.from, to: span.to, text: texts[index] ?? '' }));
  return patches.slice(Math.min(from, to), Math.max(from, to) + 1);
}

function patchesFor(target: SpliceTarget, edit: Change, path: DocumentPath): Patch[] {
  const { source, holder, entries } = target;
  if ('insert' in edit) return add(target, edit.index ?? entries.length, undefined, edit.value);
  if ('move' in edit) return move(target, edit.from, edit.to);
  const step = path.at(-1) ?? '';
  const index = indexIn(holder, step);
  const entry = entries[index];
  if ('set' in edit) {
    if (entry) return replace(target, entry, edit.value);
    const keys = entries.map(({ key }) => key);
    return add(target, indexForKey(path.slice(0, -1), keys, String(step)), String(step), edit.value);
  }
  if (!entry) return [];
  if ('remove' in edit) return (holder.flow ? removeFromFlow : removeFromBlock)(source.text, entries, index);
  const key = isMap(holder) ? holder.items[index]?.key : undefined;
  const [from = 0, to = 0] = (isNode(key) && key.range) || [];
  return [{ from, to, text: keyText(source, edit.name) }];
}

export function pathOf(edit: Change): DocumentPath {
  if ('set' in edit) return edit.set;
  if ('remove' in edit) return edit.remove;
  return 'insert' in edit ? edit.insert : 'move' in edit ? edit.move : edit.rename;
}

/** The text with a normalised edit written in place. The caller verifies it. */
export function splice(source: YamlSource, edit: Change, layout: Layout): string | undefined {
  const path = pathOf(edit);
  const holder = nodeAt(source, 'insert' in edit || 'move' in edit ? path : path.slice(0, -1));
  if (('set' in edit && path.length === 0) || !isCollection(holder) || holder.items.length === 0) return undefined;
  const target = { source, holder, entries: entriesIn(source.text, holder), layout };
  return patched(source.text, patchesFor(target, edit, path));
}
