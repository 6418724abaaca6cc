import { isMap } from 'yaml';
import { printYaml } from '../document/print.ts';
import { parseYaml } from '../document/yaml.ts';
import type { DocumentPath } from '../schema-error.ts';
import { UserError } from '../user-error.ts';
import { type Change, finerEdits, isSame, plainEdit, plainValueAt, settled } from './plain.ts';
import { nodeFor } from './render.ts';
import { nodeAt, readSource, type Source } from './source.ts';
import { pathOf, splice } from './splice.ts';
import { unshare } from './unshare.ts';

/** A change to a document. Keys on the way that are not there yet are made. */
export type Edit =
  /** A map that differs from the old one in the name of one key has that key renamed in its place. */
  | { readonly set: DocumentPath; readonly value: unknown }
  /** Also removes a list or a map that is left empty, such as the last check's `checks`. */
  | { readonly remove: DocumentPath }
  /** At the end of the list, unless `index` is given. */
  | { readonly insert: DocumentPath; readonly value: unknown; readonly index?: number }
  | { readonly move: DocumentPath; readonly from: number; readonly to: number };

/** Above this many, the parts of a value without comments are not worth a parse each. */
const mostFinerEdits = 6;

/** For layouts that no splice fits, such as explicit `? key` entries: the library prints the document anew. */
function reprint({ text }: Source, edit: Change, wanted: unknown): string {
  const yaml = parseYaml(text).clone();
  const path = pathOf(edit);
  const holder = 'remove' in edit || 'rename' in edit ? path.slice(0, -1) : path;
  if ('remove' in edit) yaml.deleteIn(path);
  else if (holder.length > 0) yaml.setIn(holder, nodeFor(yaml, plainValueAt(wanted, holder)));
  else yaml.contents = nodeFor(yaml, wanted);
  return printYaml(yaml);
}

function isWorthRefining(source: Source, path: DocumentPath, finer: readonly Change[]): boolean {
  const node = nodeAt(source, path);
  const [from, to] = node?.range ?? [0, 0];
  return finer.length <= mostFinerEdits || isMap(node) || source.text.slice(from, to).includes('#');
}

/** Each way to write the edit is read back, and counts only if the document then means just what was asked. */
function applyEdit(source: Source, given: Change): Source {
  const edit = settled(source.value, given);
  if (!edit) return source;
  if ('set' in edit) {
    const finer = finerEdits(edit.set, plainValueAt(source.value, edit.set), edit.value);
    if (finer && isWorthRefining(source, edit.set, finer)) return finer.reduce(applyEdit, source);
  }
  const wanted = plainEdit(source.value, edit);
  const verified = (text: string | undefined): Source | undefined => {
    const result = text === undefined ? undefined : readSource(text);
    return result && isSame(result.value, wanted) ? result : undefined;
  };
  const spliced = (from: Source): Source | undefined =>
    verified(splice(from, edit, 'house')) ?? verified(splice(from, edit, 'line'));
  const direct = spliced(source);
  if (direct) return direct;
  const alone = unshare(source, edit);
  const result = spliced(alone) ?? verified(reprint(alone, edit, wanted));
  if (result) return result;
  throw new UserError('A form cannot make this change without changing something else. Make it in the YAML.');
}

/**
 * The text with these edits made, and every byte outside them as it was. Where an edit would reach other places
 * through an anchor, those get a copy of what they had.
 */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const source = readSource(text);
  if (!source) throw new UserError('The YAML is broken, so a form cannot change it. Mend the text first.');
  return edits.reduce(applyEdit, source).text;
}
