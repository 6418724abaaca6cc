// Applies edits to the document's plain value. The edited text is verified against this result.

import { digitsOf, isNumeral, isNumeric, scalarText, toNumber } from '../scalar.ts';
import type { DocumentPath } from '../schema-error.ts';
import type { Edit } from './edit.ts';

export type Change = Edit | { readonly rename: DocumentPath; readonly name: string };

type Entries = Readonly<Record<string, unknown>>;

const sections = ['checks', 'parse', 'read', 'transforms', 'steps', 'aliases', 'params', 'functions'];

export const isRecord = (value: unknown): value is Entries =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isNumeral(value);

export const entriesOf = (value: Entries): [string, unknown][] =>
  Object.entries(value).filter(([, inner]) => inner !== undefined);

function child(value: unknown, step: string | number): unknown {
  return (isRecord(value) || Array.isArray(value)) && Object.hasOwn(value, step) ? (value as Entries)[step] : undefined;
}

export const plainValueAt = (value: unknown, path: DocumentPath): unknown => path.reduce(child, value);

export function isSame(one: unknown, other: unknown): boolean {
  if (isNumeric(one) && isNumeric(other)) {
    const isSpecial = digitsOf(one) === undefined || Object.is(one, -0) || Object.is(other, -0);
    return scalarText(one) === scalarText(other) || (isSpecial && String(toNumber(one)) === String(toNumber(other)));
  }
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, index) => isSame(item, other[index]));
  if (!isRecord(one) || !isRecord(other)) return one === other;
  const entries = entriesOf(one);
  return entries.length === entriesOf(other).length && entries.every(([key, item]) => isSame(item, child(other, key)));
}

function changed(value: unknown, [step, ...rest]: DocumentPath, change: (old: unknown) => unknown): unknown {
  if (step === undefined) return change(value);
  const inner = changed(child(value, step), rest, change);
  if (Array.isArray(value)) return value.toSpliced(Number(step), 1, inner);
  return isRecord(value) || typeof step === 'string' ? { ...(isRecord(value) && value), [step]: inner } : [inner];
}

export function plainEdit(value: unknown, edit: Change): unknown {
  if ('set' in edit) return changed(value, edit.set, () => edit.value);
  if ('insert' in edit)
    return changed(value, edit.insert, (list) => (list as unknown[]).toSpliced(edit.index ?? Infinity, 0, edit.value));
  if ('move' in edit) {
    const moved = (list: unknown[]): unknown[] => list.toSpliced(edit.from, 1).toSpliced(edit.to, 0, list[edit.from]);
    return changed(value, edit.move, (list) => moved(list as unknown[]));
  }
  const path = 'remove' in edit ? edit.remove : edit.rename;
  const last = String(path.at(-1));
  return changed(value, path.slice(0, -1), (holder) => {
    if (Array.isArray(holder)) return holder.toSpliced(Number(last), 1);
    const entries = Object.entries(holder as Entries);
    return Object.fromEntries(
      'remove' in edit
        ? entries.filter(([key]) => key !== last)
        : entries.map(([key, inner]) => [key === last ? edit.name : key, inner]),
    );
  });
}

function normaliseSet(value: unknown, path: DocumentPath, wanted: unknown): Change | undefined {
  if (wanted === undefined) return normaliseEdit(value, { remove: path });
  if (isSame(plainValueAt(value, path), wanted)) return undefined;
  const [outer, last] = [path.slice(0, -1), path.at(-1)];
  const holder = plainValueAt(value, outer);
  if (last === undefined || child(holder, last) !== undefined) return { set: path, value: wanted };
  if (Array.isArray(holder)) return normaliseEdit(value, { insert: outer, value: wanted });
  if (isRecord(holder) && Object.keys(holder).length > 0) return { set: path, value: wanted };
  return normaliseSet(
    value,
    outer,
    changed(holder, [last], () => wanted),
  );
}

/**
 * Rewrites an edit so that it targets an existing collection, and leaves none empty. Undefined where it changes
 * nothing.
 */
export function normaliseEdit(value: unknown, edit: Change): Change | undefined {
  if ('set' in edit) return normaliseSet(value, edit.set, edit.value);
  if ('rename' in edit) return plainValueAt(value, edit.rename) === undefined ? undefined : edit;
  if ('remove' in edit) {
    if (plainValueAt(value, edit.remove) === undefined) return undefined;
    const outer = edit.remove.slice(0, -1);
    const holder = plainValueAt(value, outer) ?? {};
    if (Object.keys(holder).length > 1) return edit;
    const isSection = sections.includes(String(outer.at(-1))) && !outer.includes('metadata');
    if (isSection && Object.keys(plainValueAt(value, outer.slice(0, -1)) ?? {}).length > 1) return { remove: outer };
    return isSection ? { set: outer.slice(0, -1), value: {} } : { set: outer, value: Array.isArray(holder) ? [] : {} };
  }
  const list = plainValueAt(value, 'insert' in edit ? edit.insert : edit.move);
  const length = Array.isArray(list) ? list.length : 0;
  if ('insert' in edit) {
    if (length === 0) return normaliseSet(value, edit.insert, [edit.value]);
    return { ...edit, index: Math.max(0, Math.min(edit.index ?? length, length)) };
  }
  const to = Math.max(0, Math.min(edit.to, length - 1));
  return edit.from >= 0 && edit.from < length && edit.from !== to ? { ...edit, to } : undefined;
}

/**
 * Splits the setting of a list or a map into edits to its parts, so that unchanged parts keep their comments and
 * formatting.
 */
export function finerEdits(path: DocumentPath, old: unknown, wanted: unknown): Change[] | undefined {
  if (isRecord(old) && isRecord(wanted) && entriesOf(old).length > 0 && entriesOf(wanted).length > 0) {
    const entries = entriesOf(wanted).filter(([key, value]) => !isSame(child(old, key), value));
    const gone = Object.keys(old).filter((key) => child(wanted, key) === undefined);
    const [[name, moved] = [], [former]] = [entries[0], gone];
    const isOneKey = entries.length === 1 && gone.length === 1 && name !== undefined && former !== undefined;
    if (isOneKey && !Object.hasOwn(old, name) && isSame(old[former], moved))
      return [{ rename: [...path, former], name }];
    return [
      ...entries.map(([key, value]) => ({ set: [...path, key], value })),
      ...gone.map((key) => ({ remove: [...path, key] })),
    ];
  }
  if (!Array.isArray(old) || !Array.isArray(wanted) || old.length === 0 || wanted.length === 0) return undefined;
  const edits: Change[] = [];
  const rest = [...old];
  for (const [index, value] of wanted.entries()) {
    const found = rest.findIndex((item) => isSame(item, value));
    if (found >= 0)
      edits.push(
        ...rest
          .splice(0, found + 1)
          .slice(1)
          .map(() => ({ remove: [...path, index] })),
      );
    else if (rest.length === 0 || wanted.slice(index + 1).some((later) => isSame(later, rest[0])))
      edits.push({ insert: path, value, index });
    else edits.push(...rest.splice(0, 1).map(() => ({ set: [...path, index], value })));
  }
  return [...edits, ...rest.map(() => ({ remove: [...path, wanted.length] }))];
}
