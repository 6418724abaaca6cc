// Puts a Python module together, with only the imports and helpers that its code names.
import { layOut, width, withoutStrings } from './layout.ts';
import { pythonKeywords } from './text.ts';

/** A top-level statement, a line for each of its own. */
export type Block = readonly string[];

export interface Library {
  /** For each name, its import: `import polars as pl`, or `from pydantic`. */
  readonly imports: Readonly<Record<string, string>>;
  /** A helper comes after those that it uses. */
  readonly helpers: Readonly<Record<string, Block>>;
}

const standard: Library['imports'] = {
  base64: 'import base64',
  dt: 'import datetime as dt',
  math: 'import math',
  re: 'import re',
  warnings: 'import warnings',
  Decimal: 'from decimal',
  Annotated: 'from typing',
  Any: 'from typing',
  ClassVar: 'from typing',
  Literal: 'from typing',
  Self: 'from typing',
};

const builtIns = new Set('bool bytes classmethod dict float int list object str ValueError'.split(' '));

/** Whether a class or a field of this name would hide something that the module needs. */
export const isTaken = (name: string, { imports, helpers }: Library): boolean =>
  pythonKeywords.has(name) ||
  builtIns.has(name) ||
  [standard, imports, helpers].some((all) => Object.hasOwn(all, name));

const namesIn = (block: Block): string[] =>
  block.flatMap((line) => (/^\s*"""/.test(line) ? [] : (withoutStrings(line).match(/(?<![\w.])\w+\b(?!=)/g) ?? [])));

function importLines(imports: Library['imports'], used: ReadonlySet<string>): string[] {
  const names = Object.keys(imports).filter((name) => used.has(name));
  const starts = [...new Set(names.map((name) => imports[name] ?? ''))].sort();
  const rank = (name: string): string =>
    `${/^[A-Z_]+$/.test(name) ? 0 : /^[A-Z]/.test(name) ? 1 : 2}${name.toLowerCase()}`;
  const fromLine = (start: string): string => {
    const taken = names
      .filter((name) => imports[name] === start)
      .sort((one, other) => (rank(one) < rank(other) ? -1 : 1));
    const line = `${start} import ${taken.join(', ')}`;
    return line.length <= width ? line : [`${start} import (`, ...taken.map((name) => `    ${name},`), ')'].join('\n');
  };
  return [
    ...starts.filter((start) => start.startsWith('import ')),
    ...starts
      .filter((start) => start.startsWith('from '))
      .map((start) => (/ import /.test(start) ? start : fromLine(start))),
  ];
}

export function pythonModule(blocks: readonly Block[], { imports, helpers }: Library): string {
  const used = new Set(blocks.flatMap(namesIn));
  const all = [...blocks];
  for (const [name, helper] of Object.entries(helpers).reverse()) {
    if (!used.has(name)) continue;
    all.unshift(helper);
    for (const other of namesIn(helper)) used.add(other);
  }
  const head = [standard, imports].map((group) => importLines(group, used).join('\n')).filter(Boolean);
  const gap = /^(def|class) /.test(all[0]?.[0] ?? '') ? '\n\n\n' : '\n\n';
  return `${head.join('\n\n')}${gap}${all.map((block) => block.map(layOut).join('\n')).join('\n\n\n')}\n`;
}

/** A class with a blank line between its sections, which are indented already. */
export function pythonClass(head: string, sections: readonly Block[]): Block {
  const body = sections.filter((section) => section.length > 0).flatMap((section) => ['', ...section]);
  return [`class ${head}:`, ...(body.length > 0 ? body.slice(1) : ['    pass'])];
}
