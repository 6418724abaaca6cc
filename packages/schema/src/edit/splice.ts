import { isCollection, isMap, isNode } from 'yaml';
import type { DocumentPath } from '../schema-error.ts';
import { placeOfKey } from './key-order.ts';
import { type Change, isRecord } from './plain.ts';
import { bodyText, isJson, jsonText, lineText, type Manner } from './render.ts';
import {
  type Collection,
  type Entry,
  entriesIn,
  indexIn,
  nodeAt,
  type Patch,
  patched,
  type Source,
  startsLine,
} from './source.ts';
import { addToBlock, linesOf, removeFromBlock, replaceInBlock } from './splice-block.ts';
import { addToFlow, aligned, removeFromFlow } from './splice-flow.ts';

interface Site {
  readonly source: Source;
  readonly holder: Collection;
  readonly entries: readonly Entry[];
  readonly manner: Manner;
}

function flowText({ source, entries }: Site, value: unknown, old?: Entry): string {
  if (!isJson(source)) return lineText(value, old?.node);
  const isTall = entries.every(({ from }) => startsLine(source.text, from));
  return jsonText(value, isTall ? (/\n([ \t]+)/.exec(source.text)?.[1] ?? '') : '');
}

const keyText = (source: Source, key: string): string => (isJson(source) ? jsonText(key) : lineText(key));

function replace(site: Site, entry: Entry, value: unknown): Patch[] {
  const { source, holder, manner } = site;
  const { node, to } = entry;
  if (!holder.flow) {
    const wasOneLine = isCollection(node) && node.flow && node.items.length > 0;
    const body = bodyText(source, value, isMap(holder) ? 'key' : 'dash', wasOneLine ? 'line' : manner, node);
    return replaceInBlock(source.text, entry, body);
  }
  const from = Math.min(node?.range?.[0] ?? to, to);
  const gap = from < to ? '' : source.text[to - 1] === ':' ? ' ' : ': ';
  return [{ from, to, text: gap + aligned(source.text, from, flowText(site, value, entry)) }];
}

function add(site: Site, index: number, key: string | undefined, value: unknown): Patch[] {
  const { source, holder, entries, manner } = site;
  const label = key === undefined ? '' : `${keyText(source, key)}:`;
  if (holder.flow) return addToFlow(source.text, entries, index, `${label}${label && ' '}${flowText(site, value)}`);
  const followsLines = key === undefined && isRecord(value) && entries.every(({ node }) => isMap(node) && node.flow);
  const body = bodyText(source, value, key === undefined ? 'dash' : 'key', followsLines ? 'line' : manner);
  return addToBlock(source.text, entries, index, (label || '-') + body);
}

/** The items change places; what stands between them stays. */
function move({ source: { text }, holder, entries }: Site, from: number, to: number): Patch[] {
  const slots = entries.map((entry) => (holder.flow ? entry : linesOf(text, entry)));
  const texts = slots.map((slot) => text.slice(slot.from, slot.to));
  texts.splice(to, 0, ...texts.splice(from, 1));
  const patches = slots.map((slot, index) => ({ from: slot.from, to: slot.to, text: texts[index] ?? '' }));
  return patches.slice(Math.min(from, to), Math.max(from, to) + 1);
}

function patchesFor(site: Site, edit: Change, path: DocumentPath): Patch[] {
  const { source, holder, entries } = site;
  if ('insert' in edit) return add(site, edit.index ?? entries.length, undefined, edit.value);
  if ('move' in edit) return move(site, edit.from, edit.to);
  const step = path.at(-1) ?? '';
  const index = indexIn(holder, step);
  const entry = entries[index];
  if ('set' in edit) {
    if (entry) return replace(site, entry, edit.value);
    const keys = entries.map(({ key }) => key);
    return add(site, placeOfKey(path.slice(0, -1), keys, String(step)), String(step), edit.value);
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

/** The text with a settled edit written in place. The caller verifies it. */
export function splice(source: Source, edit: Change, manner: Manner): string | undefined {
  const path = pathOf(edit);
  const holder = nodeAt(source, 'insert' in edit || 'move' in edit ? path : path.slice(0, -1));
  if (('set' in edit && path.length === 0) || !isCollection(holder) || holder.items.length === 0) return undefined;
  const site = { source, holder, entries: entriesIn(source.text, holder), manner };
  return patched(source.text, patchesFor(site, edit, path));
}
