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
import { changed, notImported, weakened } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';
import { strptimeFormat } from './date-patterns.ts';
import { readColumnQuality } from './import-quality.ts';
import { type ReadType, readType } from './types.ts';

/** An element's remaining keys are kept as metadata. */
export function readDescription(element: Descriptor, more: Metadata = {}): Described {
  const [title, description] = [element.at('businessName').text(), element.at('description').text()];
  const custom = element
    .at('customProperties')
    .items()
    .map((item) => [item.at('property').text() ?? '', item.at('value').value ?? null] as const);
  const hasContent = ([key, value]: [string, unknown]): boolean =>
    value !== false && !(key.endsWith('Position') && value === -1) && !(Array.isArray(value) && value.length === 0);
  const others = Object.entries(element.take(element.unread())).filter(hasContent);
  return described(title, description, { ...more, ...Object.fromEntries([...others, ...custom]) });
}

function optionChecks(options: Descriptor, { type, length }: ReadType, reporter: LossReporter): ColumnCheck[] {
  const family = familyOf({ type });
  if (family === 'text') {
    const declared = options.has('maxLength') ? [] : lengthChecks('str_length', undefined, length);
    return [...declared, ...textChecks(options, reporter)];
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

function parseOf(options: Descriptor, type: TypeName, reporter: LossReporter): Parse | undefined {
  if (!['datetime', 'time'].includes(familyOf({ type }))) return undefined;
  const zone = options.at('defaultTimezone').text() ?? 'UTC';
  if (!/^(Etc\/)?UTC$/.test(zone))
    reporter.report('defaultTimezone', changed(`A timestamp without an offset is taken as UTC, not ${zone}.`));
  if (options.at('timezone').flag() && type === 'time')
    reporter.report('timezone', changed('The UTC offset of a time of day is not kept.'));
  const pattern = options.at('format').text();
  const format = pattern && strptimeFormat(pattern);
  if (pattern && !format) reporter.report('format', notImported(`the format ${pattern}`));
  return format ? { format } : undefined;
}

function enumChecks(list: Descriptor, reporter: LossReporter): ColumnCheck[] {
  const items = list.items();
  if (items.some(({ value }) => isObject(value) && Object.keys(value).length > 1))
    reporter.report('enum', weakened('Of the enum, only the values are kept.'));
  const values = items.map(({ value }) => (isObject(value) ? value.value : value)).filter(isScalar);
  return items.length > 0 ? [{ check: 'isin', values }] : [];
}

function readParts(property: Descriptor, { type }: ReadType, reporter: LossReporter): Partial<FieldDocument> {
  const part = (inner: Descriptor, key: 'items' | 'keys' | 'values'): FieldDocument | undefined => {
    if (!inner.isGiven) return undefined;
    const { unique, ...field } = readField(inner, reporter.part(key));
    if (unique) reporter.part(key).report('unique', notImported('the unique constraint'));
    return field;
  };
  if (type === 'list') {
    const isVector = property.at('logicalType').value === 'vector';
    return { items: isVector ? { type: 'float64' } : part(property.at('items'), 'items') };
  }
  if (type === 'map')
    return { keys: part(property.at('map').at('key'), 'keys'), values: part(property.at('map').at('value'), 'values') };
  if (type !== 'struct') return {};
  const requiredNames = property.at('logicalTypeOptions').at('required').texts();
  const declared = readColumns(property.at('properties'), reporter);
  const others = requiredNames.filter((name) => !declared.some((field) => field.name === name));
  const fields = [...declared, ...others.map((name) => ({ name, type: 'any' as const }))];
  return fields.length > 0
    ? { fields: fields.map((field) => (requiredNames.includes(field.name) ? { ...field, nullable: false } : field)) }
    : { type: 'map' };
}

function readField(property: Descriptor, reporter: LossReporter): FieldDocument & { unique: boolean } {
  const read = readType(property, reporter);
  const { type, precision, scale, physicalType } = read;
  const options = property.at('logicalTypeOptions');
  const quality = readColumnQuality(property.at('quality'), reporter);
  const checks = [
    ...optionChecks(options, read, reporter),
    ...enumChecks(property.at('enum'), reporter),
    ...quality.checks,
  ];
  const [parse, parts] = [parseOf(options, type, reporter), readParts(property, read, reporter)];
  const isRequired = property.at('required').flag() || quality.filled;
  const unique = property.at('unique').flag() || quality.unique;
  reporter.reportUnread(options, 'option');
  for (const key of ['primaryKey', 'relationships'].filter(
    (one) => property.unread().includes(one) && property.at(one).value,
  )) {
    reporter.report(key, notImported(`${key} of a nested field`));
  }
  const about = readDescription(property, physicalType === undefined ? {} : { physicalType });
  return defined({ type, precision, scale, nullable: !isRequired, unique, parse, ...about, ...parts, checks });
}

/** `prepare` reads what a property says of the whole table. */
export function readColumns(
  list: Descriptor,
  owner: LossReporter,
  prepare?: (name: string, property: Descriptor) => void,
): ColumnDocument[] {
  return namedItems(list).map(({ name, item }) => {
    prepare?.(name, item);
    const reporter = owner.field(name);
    const { unique, ...field } = readField(item, reporter);
    const isRepeated = owner.name !== null && /\[\]|\{\}/.test(owner.name);
    if (unique && isRepeated)
      reporter.report('unique', notImported('the unique constraint, since it is inside a list or a map'));
    const physical = field.metadata?.physicalName;
    return {
      name,
      ...field,
      unique: unique && !isRepeated,
      ...(typeof physical === 'string' && physical !== name && { aliases: [physical] }),
    };
  });
}
