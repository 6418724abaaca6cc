// Sees through `$ref`, `allOf` and unions with null, to the subschemas that all apply to one value.
import { formatCount, quoted, type Value } from '@schema-studio/schema';
import { type Descriptor, isObject } from '../shared/descriptor.ts';
import { knownType } from '../shared/descriptor-import.ts';
import { Site } from '../shared/site.ts';

const jsonTypes = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'] as const;
export type JsonType = (typeof jsonTypes)[number];

export interface Gathered {
  readonly parts: readonly Descriptor[];
  readonly takesNull: boolean;
  /** Lists that the value must be in, each from a union of constants. */
  readonly choices: readonly (readonly Value[])[];
  /** The references that led here. */
  readonly trail: readonly Descriptor[];
}

export const typesIn = (part: Descriptor): JsonType[] | undefined =>
  part.has('type')
    ? (Array.isArray(part.at('type').value) ? part.at('type').items() : [part.at('type')]).map((one) =>
        knownType(one, one.text() ?? 'null', jsonTypes),
      )
    : undefined;

export function constantsIn(part: Descriptor): (readonly Value[])[] {
  const listed = part.has('enum')
    ? [
        part
          .at('enum')
          .items()
          .map(({ value }) => value ?? null),
      ]
    : [];
  return part.has('const') ? [...listed, [part.at('const').value ?? null]] : listed;
}

export const isNullSchema = ({ value }: Descriptor): boolean => isObject(value) && String(value.type) === 'null';

/** References may share a definition many times over, so a short file can describe more than a page can hold. */
const mostSubschemas = 20_000;

export class Gatherer {
  readonly #root: Descriptor;
  #count = 0;
  /** Each struct that was read, and whether it refuses other keys. We can say that only of all of them at once. */
  readonly structs: { readonly site: Site; readonly isClosed: boolean }[] = [];

  constructor(root: Descriptor) {
    this.#root = root;
  }

  gather(nodes: readonly Descriptor[], trail: readonly Descriptor[], site: Site): Gathered {
    const all = nodes.map((node) => this.#one(node, trail, site));
    return joined(all, trail);
  }

  #one(node: Descriptor, trail: readonly Descriptor[], site: Site): Gathered {
    if (++this.#count > mostSubschemas) {
      node.refuse(`With its references written out, the schema has over ${formatCount(mostSubschemas)} parts.`);
    }
    if (node.value === false) site.lose('type', 'That no value is allowed here is left out.');
    if (typeof node.value === 'boolean') return joined([], trail);
    const own: Gathered = {
      parts: [node],
      takesNull:
        (node.at('nullable').flag() === true || (typesIn(node)?.includes('null') ?? true)) &&
        constantsIn(node).every((values) => values.includes(null)) &&
        !(node.has('not') && isNullSchema(node.at('not'))),
      choices: [],
      trail,
    };
    const unions = ['anyOf', 'oneOf'].filter((key) => node.has(key)).map((key) => this.#union(node, key, trail, site));
    return joined(
      [own, this.#referred(node, trail, site), this.gather(node.at('allOf').items(), trail, site), ...unions],
      trail,
    );
  }

  #union(node: Descriptor, key: string, trail: readonly Descriptor[], site: Site): Gathered {
    const branches = node.at(key).items();
    const others = branches.filter((branch) => !isNullSchema(branch));
    const hasNull = others.length < branches.length;
    if (others.length === 1) {
      const only = this.gather(others, trail, site);
      return { ...only, takesNull: only.takesNull || hasNull };
    }
    const constants = others.map((branch) => (isObject(branch.value) ? constantsIn(branch)[0] : undefined));
    if (constants.every((values) => values !== undefined)) {
      const isWorded = others.some((branch) => branch.unread().some((one) => one !== 'type'));
      if (isWorded) site.lose(key, `Of the choices in ${key}, only the values are kept.`);
      return { parts: [], takesNull: hasNull || constants.flat().includes(null), choices: [constants.flat()], trail };
    }
    site.lose(key, `The choice between ${others.length} schemas (${key}) is left out.`);
    const takesNull = hasNull || others.some((branch) => this.#one(branch, trail, new Site()).takesNull);
    return { ...joined([], trail), takesNull };
  }

  #referred(node: Descriptor, trail: readonly Descriptor[], site: Site): Gathered {
    const reference = node.at('$ref').text();
    if (reference === undefined) return joined([], trail);
    const target = this.#target(node.at('$ref'), reference);
    if (target && !trail.some(({ value }) => value === target.value))
      return this.#one(target, [...trail, target], site);
    const cause = target ? 'holds itself' : 'is in another file';
    site.lose('$ref', `${quoted(reference)} ${cause}, so any value passes here.`);
    return joined([], trail);
  }

  /** Undefined for another file, which is never fetched. */
  #target(place: Descriptor, reference: string): Descriptor | undefined {
    const [file = '', fragment = ''] = reference.split('#');
    const root = this.#root;
    const definitions = ['$defs', 'definitions'].flatMap((key) =>
      root
        .at(key)
        .keys()
        .map((name) => root.at(key).at(name)),
    );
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
    return target?.isGiven ? target : place.refuse(`There is nothing at ${quoted(reference)}.`);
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

function joined(all: readonly Gathered[], trail: readonly Descriptor[]): Gathered {
  return {
    parts: all.flatMap(({ parts }) => parts),
    takesNull: all.every(({ takesNull }) => takesNull),
    choices: all.flatMap(({ choices }) => choices),
    trail: [...new Set([...trail, ...all.flatMap((one) => one.trail)])],
  };
}
