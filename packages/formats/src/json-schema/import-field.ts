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
import { changed, notImported, weakened } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';
import { amongCheck, constantChecks, listChecks } from './import-checks.ts';
import { constantsIn, type JsonType, type ResolvedSchema, typesIn } from './resolve.ts';
import { annotations, localPatterns } from './vocabulary.ts';

/** What each key holds in each part that has it. */
export const under = ({ parts }: ResolvedSchema, key: string): Descriptor[] =>
  parts.filter((part) => part.has(key)).map((part) => part.at(key));

const typeOfValue = (value: Value): JsonType => {
  if (isNumeric(value)) return Number.isInteger(value) ? 'integer' : 'number';
  return Array.isArray(value) ? 'array' : (typeof value as JsonType);
};

/** The types other than null that a value can have; undefined where no keyword restricts them. */
export function typesOf(resolved: ResolvedSchema): JsonType[] | undefined {
  const { parts, choices } = resolved;
  const declared = parts.map(typesIn).filter((types) => types !== undefined);
  const constants = [...choices, ...parts.flatMap(constantsIn)].map((values) =>
    values.filter((value) => value !== null),
  );
  const lists = (declared.length > 0 ? declared : constants.map((values) => values.map(typeOfValue))).map((types) =>
    types.includes('number') ? [...types, 'integer' as const] : types,
  );
  if (lists.length === 0) {
    if (under(resolved, 'properties').length > 0) return ['object'];
    return under(resolved, 'items').length > 0 ? ['array'] : undefined;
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

function textType(resolved: ResolvedSchema, reporter: LossReporter): TypeName {
  for (const part of resolved.parts) {
    const { format, pattern, contentEncoding } = isObject(part.value) ? part.value : {};
    const local = (['time', 'timestamp'] as const).find((type) => localPatterns[type] === pattern);
    const type = local ?? (contentEncoding === 'base64' ? 'binary' : formatTypes.get(format));
    if (!type) continue;
    part.at(local ? 'pattern' : contentEncoding === 'base64' ? 'contentEncoding' : 'format');
    if (format === 'time') reporter.report('format', changed('The UTC offset of a time of day is not kept.'));
    if (format === 'duration') reporter.report('format', changed('A duration in months or years is rejected.'));
    return type;
  }
  return 'string';
}

function readNumber(resolved: ResolvedSchema, given: 'integer' | 'number'): FieldDocument {
  const [first = {}, ...others] = resolved.parts
    .map(boundsIn)
    .filter((bounds) => Object.keys(defined(bounds)).length > 0);
  const named =
    given === 'integer'
      ? { int8: 'int8', int16: 'int16', int32: 'int32', int64: 'int64' }
      : { float: 'float32', double: 'float64' };
  const sized = resolved.parts.find(({ value }) => isObject(value) && Object.hasOwn(named, String(value.format)));
  const inferred = given === 'integer' && !sized ? integerWithin(first) : { type: 'float64' as const, bounds: first };
  const type = (Object.entries(named).find(([format]) => format === sized?.at('format').value)?.[1] ??
    inferred.type) as TypeName;
  const steps = under(resolved, 'multipleOf').map((step) => multipleCheck(step.scalar() ?? 1, { type }));
  return { type, checks: [...[inferred.bounds, ...others].flatMap(boundChecks), ...steps] };
}

/** Whether an object with properties refuses any others. */
export function isClosed(resolved: ResolvedSchema, reporter: LossReporter): boolean {
  const rest = ['additionalProperties', 'unevaluatedProperties'].flatMap((keyword) => under(resolved, keyword));
  if (rest.some(({ value }) => isObject(value) && Object.keys(value).length > 0)) {
    reporter.report('additionalProperties', notImported('the schema for undeclared keys'));
  }
  return rest.some(({ value }) => value === false);
}

function readObject(resolved: ResolvedSchema): FieldDocument {
  const { resolver, reporter } = resolved;
  const fields = readMembers(resolved);
  if (fields.length > 0) {
    resolver.structs.push({ reporter, isClosed: isClosed(resolved, reporter) });
    return { type: 'struct', fields };
  }
  const rest = under(resolved, 'additionalProperties').filter(({ value }) => value !== true);
  const names = resolver.resolve(under(resolved, 'propertyNames'), resolved.visitedRefs, reporter.part('keys'));
  const keys = names.parts.length > 0 ? { ...readResolved(names, ['string']), nullable: false } : undefined;
  // Beside patternProperties, additionalProperties applies only to the keys that match none.
  if (rest.length > 0 && resolved.parts.some((part) => part.has('patternProperties'))) {
    reporter.report('additionalProperties', notImported('the keyword additionalProperties'));
    return { type: 'map', keys };
  }
  const values = rest.length > 0 ? readField(resolved, rest, reporter.part('values')) : undefined;
  return { type: 'map', keys, values };
}

function readList(resolved: ResolvedSchema): FieldDocument {
  const { reporter } = resolved;
  const given = under(resolved, 'items');
  const isTuple = given.some(({ value }) => Array.isArray(value)) || under(resolved, 'prefixItems').length > 0;
  if (isTuple) reporter.report('items', notImported('the schema for each position of the list'));
  const items = isTuple || given.length === 0 ? undefined : readField(resolved, given, reporter.part('items'));
  const checks = resolved.parts.flatMap((part) => listChecks(part, items?.type ?? 'any', reporter));
  return { type: 'list', items, checks };
}

function readType(resolved: ResolvedSchema, types: readonly JsonType[] | undefined): FieldDocument {
  const { reporter } = resolved;
  const only = types?.length === 1 ? types[0] : undefined;
  if (only === 'integer' || only === 'number') return readNumber(resolved, only);
  if (only === 'object') return readObject(resolved);
  if (only === 'array') return readList(resolved);
  if (only === 'boolean') return { type: only };
  if (only === 'string') {
    const type = textType(resolved, reporter);
    return { type, checks: type === 'string' ? resolved.parts.flatMap((part) => textChecks(part, reporter)) : [] };
  }
  if (types) reporter.report('type', weakened(`Any value passes, not only ${listed(types, 'or') || 'null'}.`));
  return { type: 'any' };
}

export function readDescription(resolved: ResolvedSchema): Described {
  const first = (key: string): string | undefined => under(resolved, key)[0]?.text();
  const kept = resolved.parts
    .toReversed()
    .map((part) => part.take([...annotations, ...part.unread().filter((key) => key.startsWith('x-'))]));
  return described(first('title'), first('description'), Object.assign({}, ...kept));
}

export function reportUnread({ parts }: ResolvedSchema, reporter: LossReporter): void {
  for (const part of parts) {
    part.take(['$schema', '$id', 'id', '$anchor', '$defs', 'definitions']);
    reporter.reportUnread(part, 'keyword');
  }
}

function readResolved(resolved: ResolvedSchema, types = typesOf(resolved)): FieldDocument {
  const { reporter } = resolved;
  const { type, checks = [], ...inner } = readType(resolved, types);
  const constants: ColumnCheck[] = [
    ...resolved.choices.flatMap((values) => amongCheck(values, true, reporter)),
    ...resolved.parts.flatMap((part) => constantChecks(part, reporter)),
  ];
  const fallback = under(resolved, 'default')[0]?.value ?? undefined;
  if (fallback !== undefined)
    reporter.report('default', changed('The default fills every null, while in JSON Schema it is only an annotation.'));
  const about = readDescription(resolved);
  reportUnread(resolved, reporter);
  return defined({
    type,
    nullable: resolved.takesNull,
    default: fallback,
    ...about,
    ...inner,
    checks: [...checks, ...constants],
  });
}

/** A field inside `owner`, from its subschemas. */
export const readField = (owner: ResolvedSchema, nodes: readonly Descriptor[], reporter: LossReporter): FieldDocument =>
  readResolved(owner.resolver.resolve(nodes, owner.visitedRefs, reporter));

export function readMembers(resolved: ResolvedSchema): ColumnDocument[] {
  const properties = under(resolved, 'properties');
  // In draft 3, `required` is a flag on the property itself.
  const requiredNames = under(resolved, 'required').flatMap((list) =>
    typeof list.value === 'boolean' ? [] : list.texts(),
  );
  return [...new Set([...properties.flatMap((one) => one.keys()), ...requiredNames])].map((name) => {
    const nodes = properties.filter((one) => one.has(name)).map((one) => one.at(name));
    if (name.trim() === '') (nodes[0] ?? resolved.parts[0])?.refuse('A column needs a name.');
    const isFlagged = nodes.some(
      (node) => isObject(node.value) && typeof node.value.required === 'boolean' && node.at('required').flag(),
    );
    const [reporter, required] = [resolved.reporter.field(name), isFlagged || requiredNames.includes(name)];
    const { type, nullable, ...field } = readField(resolved, nodes, reporter);
    if (required && nullable)
      reporter.report('required', weakened('A record that lacks this key passes, as if it were null.'));
    return { name, type, nullable, required, ...field };
  });
}
