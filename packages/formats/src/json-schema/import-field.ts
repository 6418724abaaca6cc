import {
  type ColumnCheck,
  type ColumnDocument,
  type Described,
  type FieldDocument,
  isNumeric,
  listed,
  type TypeName,
  type Value,
} from '@schema-studio/schema';
import { type Descriptor, isObject } from '../shared/descriptor.ts';
import { defined, described } from '../shared/descriptor-import.ts';
import { boundChecks, boundsIn, integerWithin, multipleCheck, textChecks } from '../shared/keyword-checks.ts';
import type { Site } from '../shared/site.ts';
import { constantsIn, type Gathered, type Gatherer, type JsonType, typesIn } from './gather.ts';
import { amongCheck, constantChecks, listChecks } from './import-checks.ts';
import { annotations, localPatterns } from './spellings.ts';

/** What each key holds in each part that has it. */
export const under = ({ parts }: Gathered, key: string): Descriptor[] =>
  parts.filter((part) => part.has(key)).map((part) => part.at(key));

const typeOfValue = (value: Value): JsonType => {
  if (isNumeric(value)) return Number.isInteger(value) ? 'integer' : 'number';
  return Array.isArray(value) ? 'array' : (typeof value as JsonType);
};

/** The types other than null that a value can have; undefined where nothing says. */
export function typesOf(gathered: Gathered): JsonType[] | undefined {
  const { parts, choices } = gathered;
  const declared = parts.map(typesIn).filter((types) => types !== undefined);
  const constants = [...choices, ...parts.flatMap(constantsIn)].map((values) =>
    values.filter((value) => value !== null),
  );
  const lists = (declared.length > 0 ? declared : constants.map((values) => values.map(typeOfValue))).map((types) =>
    types.includes('number') ? [...types, 'integer' as const] : types,
  );
  if (lists.length === 0) {
    if (under(gathered, 'properties').length > 0) return ['object'];
    return under(gathered, 'items').length > 0 ? ['array'] : undefined;
  }
  const common = [...new Set(lists[0])].filter((type) => type !== 'null' && lists.every((list) => list.includes(type)));
  return common.includes('number') ? common.filter((type) => type !== 'integer') : common;
}

const formatTypes = new Map<unknown, TypeName>([
  ['date', 'date'],
  ['date-time', 'timestamptz'],
  ['time', 'time'],
  ['duration', 'duration'],
  ['byte', 'binary'],
]);

function textType(gathered: Gathered, site: Site): TypeName {
  for (const part of gathered.parts) {
    const { format, pattern, contentEncoding } = isObject(part.value) ? part.value : {};
    const local = (['time', 'timestamp'] as const).find((type) => localPatterns[type] === pattern);
    const type = local ?? (contentEncoding === 'base64' ? 'binary' : formatTypes.get(format));
    if (!type) continue;
    part.at(local ? 'pattern' : contentEncoding === 'base64' ? 'contentEncoding' : 'format');
    if (format === 'time') site.lose('format', 'A time of day keeps no offset.');
    if (format === 'duration') site.lose('format', 'A duration in months or years does not fit.');
    return type;
  }
  return 'string';
}

function readNumber(gathered: Gathered, given: 'integer' | 'number'): FieldDocument {
  const [first = {}, ...others] = gathered.parts
    .map(boundsIn)
    .filter((bounds) => Object.keys(defined(bounds)).length > 0);
  const named =
    given === 'integer'
      ? { int8: 'int8', int16: 'int16', int32: 'int32', int64: 'int64' }
      : { float: 'float32', double: 'float64' };
  const sized = gathered.parts.find(({ value }) => isObject(value) && Object.hasOwn(named, String(value.format)));
  const inferred = given === 'integer' && !sized ? integerWithin(first) : { type: 'float64' as const, bounds: first };
  const type = (Object.entries(named).find(([format]) => format === sized?.at('format').value)?.[1] ??
    inferred.type) as TypeName;
  const steps = under(gathered, 'multipleOf').map((step) => multipleCheck(step.scalar() ?? 1, { type }));
  return { type, checks: [...[inferred.bounds, ...others].flatMap(boundChecks), ...steps] };
}

/** Whether an object with properties refuses any others. */
export function isClosed(gathered: Gathered, site: Site): boolean {
  const rest = ['additionalProperties', 'unevaluatedProperties'].flatMap((keyword) => under(gathered, keyword));
  if (rest.some(({ value }) => isObject(value) && Object.keys(value).length > 0)) {
    site.lose('additionalProperties', 'What other keys than the declared ones must hold is left out.');
  }
  return rest.some(({ value }) => value === false);
}

function readObject(gatherer: Gatherer, gathered: Gathered, site: Site): FieldDocument {
  const fields = readMembers(gatherer, gathered, site);
  if (fields.length > 0) {
    gatherer.structs.push({ site, isClosed: isClosed(gathered, site) });
    return { type: 'struct', fields };
  }
  const rest = under(gathered, 'additionalProperties').filter(({ value }) => value !== true);
  const names = gatherer.gather(under(gathered, 'propertyNames'), gathered.trail, site.part('keys'));
  const keys =
    names.parts.length > 0
      ? { ...readGathered(gatherer, names, site.part('keys'), ['string']), nullable: false }
      : undefined;
  // Beside patternProperties, additionalProperties speaks only of the keys that match none.
  if (rest.length > 0 && gathered.parts.some((part) => part.has('patternProperties'))) {
    site.lose('additionalProperties', 'The keyword additionalProperties is left out.');
    return { type: 'map', keys };
  }
  return {
    type: 'map',
    keys,
    values: rest.length > 0 ? readField(gatherer, rest, gathered.trail, site.part('values')) : undefined,
  };
}

function readList(gatherer: Gatherer, gathered: Gathered, site: Site): FieldDocument {
  const given = under(gathered, 'items');
  const isTuple = given.some(({ value }) => Array.isArray(value)) || under(gathered, 'prefixItems').length > 0;
  if (isTuple) site.lose('items', 'What each position of the list holds is left out.');
  const items =
    isTuple || given.length === 0 ? undefined : readField(gatherer, given, gathered.trail, site.part('items'));
  return {
    type: 'list',
    items,
    checks: gathered.parts.flatMap((part) => listChecks(part, items?.type ?? 'any', site)),
  };
}

function readType(
  gatherer: Gatherer,
  gathered: Gathered,
  types: readonly JsonType[] | undefined,
  site: Site,
): FieldDocument {
  const only = types?.length === 1 ? types[0] : undefined;
  if (only === 'integer' || only === 'number') return readNumber(gathered, only);
  if (only === 'object') return readObject(gatherer, gathered, site);
  if (only === 'array') return readList(gatherer, gathered, site);
  if (only === 'boolean') return { type: only };
  if (only === 'string') {
    const type = textType(gathered, site);
    return { type, checks: type === 'string' ? gathered.parts.flatMap((part) => textChecks(part, site)) : [] };
  }
  if (types) site.lose('type', `Any value passes, not only ${listed(types, 'or') || 'null'}.`);
  return { type: 'any' };
}

export function readAbout(gathered: Gathered): Described {
  const first = (key: string): string | undefined => under(gathered, key)[0]?.text();
  const kept = gathered.parts
    .toReversed()
    .map((part) => part.take([...annotations, ...part.unread().filter((key) => key.startsWith('x-'))]));
  return described(first('title'), first('description'), Object.assign({}, ...kept));
}

export function loseUnread({ parts }: Gathered, site: Site): void {
  for (const part of parts) {
    part.take(['$schema', '$id', 'id', '$anchor', '$defs', 'definitions']);
    site.loseUnread(part, 'keyword');
  }
}

function readGathered(gatherer: Gatherer, gathered: Gathered, site: Site, types = typesOf(gathered)): FieldDocument {
  const { type, checks = [], ...inner } = readType(gatherer, gathered, types, site);
  const constants: ColumnCheck[] = [
    ...gathered.choices.flatMap((values) => amongCheck(values, true, site)),
    ...gathered.parts.flatMap((part) => constantChecks(part, site)),
  ];
  const fallback = under(gathered, 'default')[0]?.value ?? undefined;
  if (fallback !== undefined) site.lose('default', 'The default fills every null, where JSON Schema only states it.');
  const about = readAbout(gathered);
  loseUnread(gathered, site);
  return defined({
    type,
    nullable: gathered.takesNull,
    default: fallback,
    ...about,
    ...inner,
    checks: [...checks, ...constants],
  });
}

export const readField = (
  gatherer: Gatherer,
  nodes: readonly Descriptor[],
  trail: readonly Descriptor[],
  site: Site,
): FieldDocument => readGathered(gatherer, gatherer.gather(nodes, trail, site), site);

export function readMembers(gatherer: Gatherer, gathered: Gathered, owner: Site): ColumnDocument[] {
  const properties = under(gathered, 'properties');
  // In draft 3, `required` is a flag on the property itself.
  const demanded = under(gathered, 'required').flatMap((list) => (typeof list.value === 'boolean' ? [] : list.texts()));
  return [...new Set([...properties.flatMap((one) => one.keys()), ...demanded])].map((name) => {
    const nodes = properties.filter((one) => one.has(name)).map((one) => one.at(name));
    if (name.trim() === '') (nodes[0] ?? gathered.parts[0])?.refuse('A column needs a name.');
    const isFlagged = nodes.some(
      (node) => isObject(node.value) && typeof node.value.required === 'boolean' && node.at('required').flag(),
    );
    const [site, required] = [owner.field(name), isFlagged || demanded.includes(name)];
    const { type, nullable, ...field } = readField(gatherer, nodes, gathered.trail, site);
    if (required && nullable) site.lose('required', 'A record that lacks this key passes, as if it were null.');
    return { name, type, nullable, required, ...field };
  });
}
