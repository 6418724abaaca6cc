import {
  type ColumnCheck,
  type ColumnDocument,
  type Described,
  type FieldDocument,
  familyOf,
  isScalar,
  type Metadata,
  numberFrom,
  type Parse,
  type TypeName,
} from '@schema-studio/schema';
import { type Descriptor, isObject } from '../shared/descriptor.ts';
import { defined, described, namedItems } from '../shared/descriptor-import.ts';
import {
  boundChecks,
  boundsIn,
  distinctItemsCheck,
  lengthChecks,
  multipleCheck,
  textChecks,
} from '../shared/keyword-checks.ts';
import type { Site } from '../shared/site.ts';
import { strptimeFormat } from './date-patterns.ts';
import { readColumnQuality } from './import-quality.ts';
import { type ReadType, readType } from './types.ts';

/** Whatever else an element says describes it, and is kept as metadata. */
export function readAbout(element: Descriptor, more: Metadata = {}): Described {
  const [title, description] = [element.at('businessName').text(), element.at('description').text()];
  const custom = element
    .at('customProperties')
    .items()
    .map((item) => [item.at('property').text() ?? '', item.at('value').value ?? null] as const);
  const says = ([key, value]: [string, unknown]): boolean =>
    value !== false && !(key.endsWith('Position') && value === -1) && !(Array.isArray(value) && value.length === 0);
  const others = Object.entries(element.take(element.unread())).filter(says);
  return described(title, description, { ...more, ...Object.fromEntries([...others, ...custom]) });
}

function optionChecks(options: Descriptor, { type, length }: ReadType, site: Site): ColumnCheck[] {
  const family = familyOf({ type });
  if (family === 'text') {
    const declared = options.has('maxLength') ? [] : lengthChecks('str_length', undefined, length);
    return [...declared, ...textChecks(options, site)];
  }
  if (family === 'list') {
    const size = options.at('dimensions').count();
    const lengths = lengthChecks(
      'list_length',
      size ?? options.at('minItems').count(),
      size ?? options.at('maxItems').count(),
    );
    return options.at('uniqueItems').flag() ? [...lengths, distinctItemsCheck] : lengths;
  }
  if (!['number', 'datetime', 'time'].includes(family)) return [];
  const [step, bits] = [options.at('multipleOf').scalar(), /^u(\d+)$/.exec(options.at('format').text() ?? '')?.[1]];
  const unsigned = bits
    ? boundChecks({ minimum: 0, maximum: bits === '128' ? undefined : numberFrom(String(2n ** BigInt(bits) - 1n)) })
    : [];
  return [
    ...unsigned,
    ...boundChecks(boundsIn(options)),
    ...(step === undefined ? [] : [multipleCheck(step, { type })]),
  ];
}

function parseOf(options: Descriptor, type: TypeName, site: Site): Parse | undefined {
  if (!['datetime', 'time'].includes(familyOf({ type }))) return undefined;
  const zone = options.at('defaultTimezone').text() ?? 'UTC';
  if (!/^(Etc\/)?UTC$/.test(zone))
    site.lose('defaultTimezone', `A moment without an offset is taken as UTC, not ${zone}.`);
  if (options.at('timezone').flag() && type === 'time') site.lose('timezone', 'A time of day keeps no offset.');
  const pattern = options.at('format').text();
  const format = pattern && strptimeFormat(pattern);
  if (pattern && !format) site.lose('format', `The format ${pattern} is left out.`);
  return format ? { format } : undefined;
}

function enumChecks(list: Descriptor, site: Site): ColumnCheck[] {
  const items = list.items();
  if (items.some(({ value }) => isObject(value) && Object.keys(value).length > 1))
    site.lose('enum', 'Of the enum, only the values are kept.');
  const values = items.map(({ value }) => (isObject(value) ? value.value : value)).filter(isScalar);
  return items.length > 0 ? [{ check: 'isin', values }] : [];
}

function readParts(property: Descriptor, { type }: ReadType, site: Site): Partial<FieldDocument> {
  const part = (inner: Descriptor, key: 'items' | 'keys' | 'values'): FieldDocument | undefined => {
    if (!inner.isGiven) return undefined;
    const { unique, ...field } = readField(inner, site.part(key));
    if (unique) site.part(key).lose('unique', 'That it is unique is left out.');
    return field;
  };
  if (type === 'list') {
    const isVector = property.at('logicalType').value === 'vector';
    return { items: isVector ? { type: 'float64' } : part(property.at('items'), 'items') };
  }
  if (type === 'map')
    return { keys: part(property.at('map').at('key'), 'keys'), values: part(property.at('map').at('value'), 'values') };
  if (type !== 'struct') return {};
  const demanded = property.at('logicalTypeOptions').at('required').texts();
  const declared = readColumns(property.at('properties'), site);
  const others = demanded.filter((name) => !declared.some((field) => field.name === name));
  const fields = [...declared, ...others.map((name) => ({ name, type: 'any' as const }))];
  return fields.length > 0
    ? { fields: fields.map((field) => (demanded.includes(field.name) ? { ...field, nullable: false } : field)) }
    : { type: 'map' };
}

function readField(property: Descriptor, site: Site): FieldDocument & { unique: boolean } {
  const read = readType(property, site);
  const { type, precision, scale, physicalType } = read;
  const options = property.at('logicalTypeOptions');
  const quality = readColumnQuality(property.at('quality'), site);
  const checks = [...optionChecks(options, read, site), ...enumChecks(property.at('enum'), site), ...quality.checks];
  const [parse, parts] = [parseOf(options, type, site), readParts(property, read, site)];
  const isRequired = property.at('required').flag() || quality.filled;
  const unique = property.at('unique').flag() || quality.unique;
  site.loseUnread(options, 'option');
  for (const key of ['primaryKey', 'relationships'].filter(
    (one) => property.unread().includes(one) && property.at(one).value,
  )) {
    site.lose(key, `Inside a column, ${key} is left out.`);
  }
  const about = readAbout(property, physicalType === undefined ? {} : { physicalType });
  return defined({ type, precision, scale, nullable: !isRequired, unique, parse, ...about, ...parts, checks });
}

/** `prepare` reads what a property says of the whole table. */
export function readColumns(
  list: Descriptor,
  owner: Site,
  prepare?: (name: string, property: Descriptor) => void,
): ColumnDocument[] {
  return namedItems(list).map(({ name, item }) => {
    prepare?.(name, item);
    const site = owner.field(name);
    const { unique, ...field } = readField(item, site);
    const isRepeated = owner.name !== null && /\[\]|\{\}/.test(owner.name);
    if (unique && isRepeated) site.lose('unique', 'That it is unique is left out, since it is inside a list or a map.');
    const physical = field.metadata?.physicalName;
    return {
      name,
      ...field,
      unique: unique && !isRepeated,
      ...(typeof physical === 'string' && physical !== name && { aliases: [physical] }),
    };
  });
}
