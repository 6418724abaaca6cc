import { type Document, isCollection, isNode, isScalar, isSeq, type Node } from 'yaml';
import { printYaml, styleNode } from '../document/print.ts';
import { parseYaml } from '../document/yaml.ts';
import type { DocumentPath } from '../mistake.ts';
import { UserError } from '../user-error.ts';

/** A change to a document. Keys on the way that are not there yet are made. */
export type Edit =
  | { readonly set: DocumentPath; readonly value: unknown }
  /** Also removes a list or a map that is left empty, such as the last check's `checks`. */
  | { readonly remove: DocumentPath }
  /** At the end of the list, unless `index` is given. */
  | { readonly insert: DocumentPath; readonly value: unknown; readonly index?: number }
  | { readonly move: DocumentPath; readonly from: number; readonly to: number };

function nodeFor(yaml: Document, value: unknown): Node {
  const node = yaml.createNode(value, { aliasDuplicateObjects: false });
  styleNode(node);
  return node;
}

function apply(yaml: Document, edit: Edit): void {
  if ('set' in edit) {
    const [old, node] = [yaml.getIn(edit.set, true), nodeFor(yaml, edit.value)];
    if (isNode(old))
      Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore, spaceBefore: old.spaceBefore });
    yaml.setIn(edit.set, node);
  } else if ('remove' in edit) {
    if (!yaml.hasIn(edit.remove)) return;
    yaml.deleteIn(edit.remove);
    const outer = edit.remove.slice(0, -1);
    const holder = yaml.getIn(outer, true);
    const isSection = ['checks', 'parse', 'read', 'transforms', 'steps', 'aliases', 'params', 'functions'].includes(
      String(outer.at(-1)),
    );
    if (isSection && isCollection(holder) && holder.items.length === 0) yaml.deleteIn(outer);
  } else if ('insert' in edit) {
    const list = yaml.getIn(edit.insert, true);
    if (!isSeq(list)) {
      apply(yaml, { set: edit.insert, value: [edit.value] });
      return;
    }
    const node = nodeFor(yaml, edit.value);
    if (list.items.length === 0) list.flow = isScalar(node);
    list.items.splice(edit.index ?? list.items.length, 0, node);
  } else {
    const list = yaml.getIn(edit.move, true);
    if (isSeq(list)) list.items.splice(edit.to, 0, ...list.items.splice(edit.from, 1));
  }
}

/** The text with these edits made, and its comments and order kept. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const yaml = parseYaml(text);
  if (yaml.errors.length > 0)
    throw new UserError('The YAML is broken, so a form cannot change it. Mend the text first.');
  for (const edit of edits) apply(yaml, edit);
  return printYaml(yaml);
}
