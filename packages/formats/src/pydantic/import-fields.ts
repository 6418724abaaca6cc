// From an annotation to a document's field.

import {
  didYouMean,
  type FieldDocument,
  isNumeric,
  isScalar,
  quoted,
  scalarText,
  type Value,
} from '@schema-studio/schema';
import {
  ancestryOf,
  annotationOf,
  literalOf,
  nameOf,
  type PythonClass,
  type PythonModule,
  type PythonNode,
} from '../python/reading/index.ts';
import { changed, notImported, type Report, weakened } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';
import { addSettings, reportUnused, type Settings, takeSetting, withSettings } from './import-settings.ts';
import { plainTypes } from './import-types.ts';

export interface ImportContext {
  readonly module: PythonModule;
  /** The fields of a model that another holds. */
  struct(model: PythonClass, reporter: LossReporter): FieldDocument;
}

export const baseNames = (module: PythonModule, subclass: PythonClass): string[] =>
  ancestryOf(module, subclass).flatMap(({ bases }) => bases.map((base) => nameOf(base) ?? ''));

const isEnum = (module: PythonModule, one: PythonClass): boolean =>
  baseNames(module, one).some((name) => /^(Int|Str)?Enum$/.test(name));

/** As `literalOf`, and a member of an enumeration is its value. */
export function memberValue(node: PythonNode, module: PythonModule): Value | undefined {
  if (node.kind !== 'name') return literalOf(node);
  const owner = module.classes.find(({ name }) => node.path.endsWith(`${name}.${node.name}`));
  const member = owner?.attributes.find(({ name }) => name === node.name);
  return owner && member?.value && isEnum(module, owner)
    ? enumValues(owner, module)[owner.attributes.indexOf(member)]
    : undefined;
}

const enumValues = (one: PythonClass, module: PythonModule): (Value | undefined)[] =>
  one.attributes.map(({ name, value }, index) => {
    if (nameOf(value) !== 'auto') return literalOf(value);
    if (baseNames(module, one).includes('StrEnum')) return name.toLowerCase();
    return one.attributes.every((other) => nameOf(other.value) === 'auto') ? index + 1 : undefined;
  });

function choiceOf(given: readonly (Value | undefined)[], report: Report): FieldDocument {
  const values = given.filter(isScalar);
  const nullable = given.includes(null) || undefined;
  const kinds = new Set(values.map((value) => (isNumeric(value) ? 'number' : typeof value)));
  if (kinds.size !== 1 || given.some((value) => value !== null && !isScalar(value))) {
    report('type', weakened('Its choices are not plain values of one type, so any value passes.'));
    return { type: 'any', nullable };
  }
  const number = values.every((value) => /^-?\d+$/.test(scalarText(value))) ? 'int64' : 'float64';
  return {
    type: kinds.has('number') ? number : kinds.has('string') ? 'string' : 'boolean',
    nullable,
    checks: [{ check: 'isin', values }],
  };
}

function containerOf(node: PythonNode, reporter: LossReporter, context: ImportContext): FieldDocument | undefined {
  const [first, second] = node.kind === 'subscript' || node.kind === 'call' ? node.args : [];
  const inner = (part: PythonNode | undefined, key: 'items' | 'keys' | 'values'): FieldDocument => {
    const settings: Settings = new Map();
    const field = part
      ? readField(part, reporter.part(key), settings, context)
      : ({ type: 'any', nullable: true } as const);
    const filler = literalOf(takeSetting(settings, 'fills'));
    reportUnused(settings, reporter.part(key).report);
    return { ...field, default: filler };
  };
  const kind = (nameOf(node) ?? '').toLowerCase().replace(/^con/, '');
  const { report } = reporter;
  if (/^(dict|mapping|mutablemapping|defaultdict|ordereddict)$/.test(kind)) {
    const { nullable: _, ...keys } = inner(first, 'keys');
    const isPlain = !['any', 'list', 'map', 'struct'].includes(keys.type);
    return { type: 'map', keys: isPlain ? keys : { type: 'string' }, values: inner(second, 'values') };
  }
  if (!/^(list|sequence|mutablesequence|iterable|deque|set|frozenset|tuple)$/.test(kind)) return undefined;
  if (kind.endsWith('set')) report('type', weakened('A set becomes a list, which keeps repeated items.'));
  if (kind !== 'tuple' || node.kind !== 'subscript' || second?.kind === 'ellipsis')
    return { type: 'list', items: inner(first, 'items') };
  const isAlike = new Set(node.args.map((arg) => context.module.excerpt(arg))).size === 1;
  if (!isAlike) report('type', weakened('A tuple becomes a list, whose items are of any type.'));
  return {
    type: 'list',
    items: inner(isAlike ? first : undefined, 'items'),
    checks: [{ check: 'list_length', min: node.args.length, max: node.args.length }],
  };
}

function typeOf(node: PythonNode, reporter: LossReporter, settings: Settings, context: ImportContext): FieldDocument {
  const { module } = context;
  const { report } = reporter;
  const word = nameOf(node) ?? '';
  const own = module.classes.findLast((one) => one.name === word);
  if (own) return isEnum(module, own) ? choiceOf(enumValues(own, module), report) : context.struct(own, reporter);
  if (word === 'Literal' && node.kind === 'subscript')
    return choiceOf(
      node.args.map((arg) => memberValue(arg, module)),
      report,
    );
  if (node.kind === 'call') for (const [key, value] of node.keywords) if (!settings.has(key)) settings.set(key, value);
  const plain = plainTypes.get(word);
  if (plain?.loss) report('type', changed(plain.loss));
  const found = plain?.field ?? containerOf(node, reporter, context);
  return (
    found ??
    module.refuse(
      node,
      `The type ${quoted(module.excerpt(node))} is not known, nor defined in this file.${didYouMean(word, plainTypes.keys())}`,
    )
  );
}

/** Takes from `settings` what it uses, after adding those of `Annotated`. */
export function readField(
  annotation: PythonNode,
  reporter: LossReporter,
  settings: Settings,
  context: ImportContext,
): FieldDocument {
  const { module } = context;
  const { report } = reporter;
  const { options, nullable, extras } = annotationOf(module, annotation);
  const outer = [...settings];
  const normaliser = extras.find((extra) => /^AfterValidator\(to_(naive_)?utc\)$/.test(module.excerpt(extra)));
  for (const extra of extras) if (extra !== normaliser) addSettings(settings, extra, module, report);
  for (const [key, value] of outer) settings.set(key, value);
  const [only] = options;
  const areNumbers = options.every((option) => ['int', 'float'].includes(nameOf(option) ?? ''));
  let base: FieldDocument = { type: areNumbers && only ? 'float64' : 'any' };
  if (only && options.length === 1) base = typeOf(only, reporter, settings, context);
  else if (base.type === 'any')
    report('type', notImported(`the type ${module.excerpt(annotation)}, so any value passes`));
  if (base.type === 'timestamp' && normaliser && !module.excerpt(normaliser).includes('naive'))
    base = { type: 'timestamptz' };
  const isNullable =
    nullable || base.nullable || (base.type === 'any' && options.length === 1 && plainTypes.has(nameOf(only) ?? ''));
  return { ...withSettings(base, settings, module, report), nullable: isNullable || undefined };
}
