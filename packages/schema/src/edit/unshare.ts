// Expands the aliases and merges through which an edit would also change other values.
import { isAlias, isMap, isNode, type Node, visit } from 'yaml';
import type { DocumentPath } from '../schema-error.ts';
import { type Change, isRecord, plainValueAt } from './plain.ts';
import { lineText } from './render.ts';
import { entriesIn, indexIn, nodeAt, type Patch, patched, readSource, type YamlSource } from './source.ts';
import { pathOf, splice } from './splice.ts';

const prefixesOf = (path: DocumentPath): DocumentPath[] =>
  Array.from({ length: path.length + 1 }, (_, length) => path.slice(0, length));

/** The aliases on the way to the edit, and those of any anchor on that way or inside what is edited. */
function copies(source: YamlSource, edit: Change): Patch[] {
  const { yaml } = source;
  const way = prefixesOf(pathOf(edit)).map((path) => nodeAt(source, path));
  const touched = new Set<Node | undefined>(way.filter(isNode));
  const target = 'move' in edit ? nodeAt(source, edit.move) : 'insert' in edit ? undefined : way.at(-1);
  if (target) visit(target, { Value: (_, node) => void touched.add(node) });
  const patches: Patch[] = [];
  visit(yaml, {
    Alias: (_, alias) => {
      const anchored = alias.resolve(yaml);
      if (!anchored || !alias.range || !(way.some((node) => isAlias(node) && node === alias) || touched.has(anchored)))
        return;
      patches.push({ from: alias.range[0], to: alias.range[1], text: lineText(anchored.toJS(yaml)) });
    },
  });
  return patches;
}

/** Replaces the `<<` of the map at `path` with the keys that it merges in. */
function withoutMerge(source: YamlSource, path: DocumentPath): YamlSource {
  const [node, value] = [nodeAt(source, path), plainValueAt(source.value, path)];
  if (!isMap(node) || !isRecord(value) || indexIn(node, '<<') < 0) return source;
  const own = entriesIn(source.text, node).map(({ key }) => key);
  const edits: Change[] = Object.keys(value)
    .filter((key) => !own.includes(key))
    .map((key) => ({ set: [...path, key], value: value[key] }));
  return [...edits, { remove: [...path, '<<'] }].reduce(
    (result, edit) => readSource(splice(result, edit, 'standard') ?? result.text) ?? result,
    source,
  );
}

export function unshare(source: YamlSource, edit: Change): YamlSource {
  const patches = copies(source, edit);
  const copied = patches.length > 0 ? (readSource(patched(source.text, patches)) ?? source) : source;
  const path = pathOf(edit);
  const merging = prefixesOf(path).filter(({ length }) => {
    const isLast = length === path.length - 1 && ('remove' in edit || 'rename' in edit);
    return length < path.length && (isLast || !nodeAt(copied, path.slice(0, length + 1)));
  });
  return merging.reduce(withoutMerge, copied);
}
