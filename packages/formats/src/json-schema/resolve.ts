// Resolves `$ref`, `allOf` and unions with null into the subschemas that all apply to one value.
import { formatCount, quoted, type Value } from '@schema-studio/schema';
import { type Descriptor, isObject } from '../shared/descriptor.ts';
import { knownType } from '../shared/descriptor-import.ts';
import { notImported, weakened } from '../shared/loss.ts';
import { LossReporter } from '../shared/loss-reporter.ts';

const jsonTypes = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'] as const;
export type JsonType = (typeof jsonTypes)[number];

interface Subschemas {
  readonly parts: readonly Descriptor[];
  readonly takesNull: boolean;
  /** Lists that the value must be in, each from a union of constants. */
  readonly choices: readonly (readonly Value[])[];
  /** The references that led here. */
  readonly visitedRefs: readonly Descriptor[];
}

/** The subschemas of one value, with what is needed to go on to those of its parts. */
export interface ResolvedSchema extends Subschemas {
  readonly resolver: SubschemaResolver;
  readonly reporter: LossReporter;
}

export const typesIn = (part: Descriptor): JsonType[] | undefined =>
  part.has('type')
    ? (Array.isArray(part.at('type').value) ? part.at('type').items() : [part.at('type')]).map((one) =>
        knownType(one, one.text() ?? 'null', jsonTypes),
      )
    : undefined;

export function constantsIn(part: Descriptor): (readonly Value[])[] {
  const lists = [part.has('enum') && part.at('enum').items(), part.has('const') && [part.at('const')]];
  return lists.flatMap((list) => (list ? [list.map(({ value }) => value ?? null)] : []));
}

export function definitionsIn(root: Descriptor): (readonly [name: string, definition: Descriptor])[] {
  const sections = [root.at('$defs'), root.at('definitions')];
  return sections.flatMap((section) => section.keys().map((name) => [name, section.at(name)] as const));
}

export const isNullSchema = ({ value }: Descriptor): boolean => isObject(value) && String(value.type) === 'null';

/** References may share a definition many times over, so a short file can describe more than a page can hold. */
const maxSubschemas = 20_000;

export class SubschemaResolver {
  readonly #root: Descriptor;
  #count = 0;
  /** Each struct that was read, and whether it refuses other keys. `strict` sets that for all of them at once. */
  readonly structs: { readonly reporter: LossReporter; readonly isClosed: boolean }[] = [];

  constructor(root: Descriptor) {
    this.#root = root;
  }

  resolve(nodes: readonly Descriptor[], visitedRefs: readonly Descriptor[], reporter: LossReporter): ResolvedSchema {
    const all = nodes.map((node) => this.#one(node, visitedRefs, reporter));
    return { ...joined(all, visitedRefs), resolver: this, reporter };
  }

  #one(node: Descriptor, visitedRefs: readonly Descriptor[], reporter: LossReporter): Subschemas {
    if (++this.#count > maxSubschemas) {
      node.refuse(`With its references written out, the schema has over ${formatCount(maxSubschemas)} parts.`);
    }
    if (node.value === false) reporter.report('type', notImported('the rule that allows no value'));
    if (typeof node.value === 'boolean') return joined([], visitedRefs);
    const own: Subschemas = {
      parts: [node],
      takesNull:
        (node.at('nullable').flag() === true || (typesIn(node)?.includes('null') ?? true)) &&
        constantsIn(node).every((values) => values.includes(null)) &&
        !(node.has('not') && isNullSchema(node.at('not'))),
      choices: [],
      visitedRefs,
    };
    const unions = ['anyOf', 'oneOf']
      .filter((key) => node.has(key))
      .map((key) => this.#union(node, key, visitedRefs, reporter));
    const referred = this.#referred(node, visitedRefs, reporter);
    const allOf = this.resolve(node.at('allOf').items(), visitedRefs, reporter);
    return joined([own, referred, allOf, ...unions], visitedRefs);
  }

  #union(node: Descriptor, key: string, visitedRefs: readonly Descriptor[], reporter: LossReporter): Subschemas {
    const branches = node.at(key).items();
    const others = branches.filter((branch) => !isNullSchema(branch));
    const hasNull = others.length < branches.length;
    if (others.length === 1) {
      const only = this.resolve(others, visitedRefs, reporter);
      return { ...only, takesNull: only.takesNull || hasNull };
    }
    const constants = others.map((branch) => (isObject(branch.value) ? constantsIn(branch)[0] : undefined));
    if (constants.every((values) => values !== undefined)) {
      const hasMessage = others.some((branch) => branch.unread().some((one) => one !== 'type'));
      if (hasMessage) reporter.report(key, weakened(`Of the choices in ${key}, only the values are kept.`));
      const values = constants.flat();
      return { parts: [], takesNull: hasNull || values.includes(null), choices: [values], visitedRefs };
    }
    reporter.report(key, notImported(`the choice between ${others.length} schemas (${key})`));
    const takesNull = hasNull || others.some((branch) => this.#one(branch, visitedRefs, new LossReporter()).takesNull);
    return { ...joined([], visitedRefs), takesNull };
  }

  #referred(node: Descriptor, visitedRefs: readonly Descriptor[], reporter: LossReporter): Subschemas {
    const reference = node.at('$ref').text();
    if (reference === undefined) return joined([], visitedRefs);
    const target = this.#target(node.at('$ref'), reference);
    if (target && !visitedRefs.some(({ value }) => value === target.value))
      return this.#one(target, [...visitedRefs, target], reporter);
    const cause = target ? 'is recursive' : 'is in another file';
    reporter.report('$ref', weakened(`${quoted(reference)} ${cause}, so any value passes here.`));
    return joined([], visitedRefs);
  }

  /** Undefined for another file, which is never fetched. */
  #target(descriptor: Descriptor, reference: string): Descriptor | undefined {
    const [file = '', fragment = ''] = reference.split('#');
    const root = this.#root;
    const definitions = definitionsIn(root).map(([, definition]) => definition);
    const named = (keys: readonly string[], name: string): Descriptor | undefined =>
      [root, ...definitions].find(
        ({ value }) => isObject(value) && keys.some((key) => String(value[key]).replace(/#$/, '') === name),
      );
    let target = file === '' ? root : named(['$id', 'id'], file);
    if (!target) return undefined;
    if (/^[^/]/.test(fragment)) target = named(['$anchor'], fragment) ?? named(['$id', 'id'], `#${fragment}`);
    for (const step of fragment.startsWith('/') ? fragment.slice(1).split('/') : []) {
      const key = unescaped(step);
      target = Array.isArray(target?.value)
        ? target.items()[Number(key)]
        : isObject(target?.value)
          ? target.at(key)
          : undefined;
    }
    return target?.isGiven ? target : descriptor.refuse(`There is nothing at ${quoted(reference)}.`);
  }
}

function unescaped(step: string): string {
  const decoder = new TextDecoder();
  return step
    .replace(/(?:%[\da-f]{2})+/gi, (run) =>
      decoder.decode(Uint8Array.from(run.slice(1).split('%'), (byte) => Number.parseInt(byte, 16))),
    )
    .replaceAll('~1', '/')
    .replaceAll('~0', '~');
}

function joined(all: readonly Subschemas[], visitedRefs: readonly Descriptor[]): Subschemas {
  return {
    parts: all.flatMap(({ parts }) => parts),
    takesNull: all.every(({ takesNull }) => takesNull),
    choices: all.flatMap(({ choices }) => choices),
    visitedRefs: [...new Set([...visitedRefs, ...all.flatMap((one) => one.visitedRefs)])],
  };
}
