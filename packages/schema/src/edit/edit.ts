import { isMap } from 'yaml';
import { printYaml } from '../document/print.ts';
import { parseYaml } from '../document/yaml.ts';
import type { DocumentPath } from '../schema-error.ts';
import { UserError } from '../user-error.ts';
import { type Change, finerEdits, isSame, normaliseEdit, plainEdit, plainValueAt } from './plain.ts';
import { nodeFor } from './render.ts';
import { nodeAt, readSource, type YamlSource } from './source.ts';
import { pathOf, splice } from './splice.ts';
import { unshare } from './unshare.ts';

/** A change to a document. Missing keys along the path are created. */
export type Edit =
  /** A map that differs from the old one in the name of one key has that key renamed in its place. */
  | { readonly set: DocumentPath; readonly value: unknown }
  /** Also removes a list or a map that is left empty, such as the last check's `checks`. */
  | { readonly remove: DocumentPath }
  /** At the end of the list, unless `index` is given. */
  | { readonly insert: DocumentPath; readonly value: unknown; readonly index?: number }
  | { readonly move: DocumentPath; readonly from: number; readonly to: number };

/** Each finer edit costs a parse, so above this many a value without comments is replaced whole. */
const maxFinerEdits = 6;

/** For layouts that no splice fits, such as explicit `? key` entries: the library prints the document anew. */
function reprint({ text }: YamlSource, edit: Change, wanted: unknown): string {
  const yaml = parseYaml(text).clone();
  const path = pathOf(edit);
  const holder = 'remove' in edit || 'rename' in edit ? path.slice(0, -1) : path;
  if ('remove' in edit) yaml.deleteIn(path);
  else if (holder.length > 0) yaml.setIn(holder, nodeFor(yaml, plainValueAt(wanted, holder)));
  else yaml.contents = nodeFor(yaml, wanted);
  return printYaml(yaml);
}

function isWorthRefining(source: YamlSource, path: DocumentPath, finer: readonly Change[]): boolean {
  const node = nodeAt(source, path);
  const [from, to] = node?.range ?? [0, 0];
  return finer.length <= maxFinerEdits || isMap(node) || source.text.slice(from, to).includes('#');
}

/** Each candidate text is parsed again, and is accepted only if its value is exactly the expected one. */
function applyEdit(source: YamlSource, given: Change): YamlSource {
  const edit = normaliseEdit(source.value, given);
  if (!edit) return source;
  if ('set' in edit) {
    const finer = finerEdits(edit.set, plainValueAt(source.value, edit.set), edit.value);
    if (finer && isWorthRefining(source, edit.set, finer)) return finer.reduce(applyEdit, source);
  }
  const wanted = plainEdit(source.value, edit);
  const verified = (text: string | undefined): YamlSource | undefined => {
    const result = text === undefined ? undefined : readSource(text);
    return result && isSame(result.value, wanted) ? result : undefined;
  };
  const spliced = (from: YamlSource): YamlSource | undefined =>
    verified(splice(from, edit, 'standard')) ?? verified(splice(from, edit, 'line'));
  const direct = spliced(source);
  if (direct) return direct;
  const alone = unshare(source, edit);
  const result = spliced(alone) ?? verified(reprint(alone, edit, wanted));
  if (result) return result;
  throw new UserError('A form cannot make this change without changing something else. Make it in the YAML.');
}

/**
 * Applies the edits, leaving every byte outside them unchanged. Where an edit would also change other values
 * through an anchor, those get a copy of their old value.
 */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const source = readSource(text);
  if (!source) throw new UserError('The YAML has errors, so a form cannot change it. Fix them in the YAML first.');
  return edits.reduce(applyEdit, source).text;
}
