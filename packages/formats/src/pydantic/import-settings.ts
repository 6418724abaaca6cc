// What `Field(...)`, `constr(...)`, `Gt(...)` and the like declare, as keys of a document's field.
import {
  type ColumnCheck,
  digitsOf,
  type FieldDocument,
  isNumeric,
  isScalar,
  type Metadata,
  type Scalar,
  scalarText,
  type Value,
} from '@schema-studio/schema';
import { literalOf, nameOf, type PythonModule, type PythonNode } from '../python/reading/index.ts';
import { boundCheckNames } from '../shared/checks.ts';
import { asWholePattern, importedPattern } from '../shared/imported-patterns.ts';
import { changed, notImported, type Report } from '../shared/loss.ts';
import { finite } from './import-types.ts';

export type Settings = Map<string, PythonNode>;

/** For each call, the keywords of its positional arguments. */
const positions: Readonly<Record<string, readonly string[]>> = {
  Field: ['default'],
  StringConstraints: [],
  Interval: [],
  Gt: ['gt'],
  Ge: ['ge'],
  Lt: ['lt'],
  Le: ['le'],
  MinLen: ['min_length'],
  MaxLen: ['max_length'],
  Len: ['min_length', 'max_length'],
  MultipleOf: ['multiple_of'],
  AllowInfNan: ['allow_inf_nan'],
  fill_null: ['fills'],
};

/** Removes the setting, so that it is not reported as unused. */
export function takeSetting(settings: Settings, key: string): PythonNode | undefined {
  const node = settings.get(key);
  settings.delete(key);
  return node;
}

export function addSettings(settings: Settings, node: PythonNode, module: PythonModule, report: Report): void {
  const name = nameOf(node) ?? '';
  const keys = Object.hasOwn(positions, name) ? positions[name] : undefined;
  if (name === 'Strict') settings.set('strict', { ...node, kind: 'constant', value: true });
  else if (node.kind !== 'call' || !keys || node.args.length > keys.length)
    report('checks', notImported(`${module.excerpt(node)}, since it needs Python`));
  else
    for (const [key, value] of [...node.args.map((arg, index) => [keys[index] ?? '', arg] as const), ...node.keywords])
      settings.set(key, value);
}

type Bounds = Partial<Record<keyof typeof boundCheckNames, Scalar>>;

/** Bounds that are just an integer type's limits become that type. */
function narrowed(field: FieldDocument, bounds: Bounds): FieldDocument {
  if (field.type !== 'int64') return field;
  for (const bits of [8, 16, 32, 64] as const) {
    const limit = 2n ** BigInt(bits - 1);
    const is = (bound: Scalar | undefined, wanted: bigint): boolean =>
      bound !== undefined && digitsOf(bound) === String(wanted);
    const [isLeast, isMost] = [is(bounds.ge, -limit), is(bounds.le, limit - 1n)];
    if (bits < 64 && !(isLeast && isMost)) continue;
    if (isLeast) delete bounds.ge;
    if (isMost) delete bounds.le;
    return { ...field, type: `int${bits}` };
  }
  return field;
}

export function withSettings(
  base: FieldDocument,
  settings: Settings,
  module: PythonModule,
  report: Report,
): FieldDocument {
  const take = (key: string): Value | undefined => {
    const node = takeSetting(settings, key);
    const value = literalOf(node);
    if (node && value === undefined && node.kind !== 'constant')
      report(key, notImported(`${key}=${module.excerpt(node)}, since it needs Python`));
    return value;
  };
  const scalar = (key: string): Scalar | undefined => [take(key)].find(isScalar);
  const count = (key: string): number | undefined => [take(key)].find((value) => typeof value === 'number');
  const words = (key: string): string | undefined => [scalar(key)].filter(isScalar).map(scalarText)[0];
  const bounds: Bounds = { gt: scalar('gt'), ge: scalar('ge'), lt: scalar('lt'), le: scalar('le') };
  let field = narrowed(base, bounds);
  const checks: ColumnCheck[] = [...(field.checks ?? [])];
  for (const [key, value] of Object.entries(bounds))
    if (value !== undefined) checks.push({ check: boundCheckNames[key as keyof Bounds], value });
  const [min, max] = [count('min_length') ?? count('min_items'), count('max_length') ?? count('max_items')];
  if ((min ?? max) !== undefined)
    checks.push({ check: field.type === 'list' ? 'list_length' : 'str_length', min, max });
  const source = words('pattern') ?? words('regex');
  const { pattern, loss } = source === undefined ? {} : importedPattern(source);
  if (loss) report('pattern', loss);
  const whole = pattern?.startsWith('^') ? asWholePattern(pattern) : undefined;
  if (pattern !== undefined)
    checks.push({ check: whole === undefined ? 'str_contains' : 'str_fullmatch', pattern: whole ?? pattern });
  const step = [take('multiple_of')].find(isNumeric);
  if (step !== undefined) checks.push({ check: 'expr', expr: `$value % ${digitsOf(step)} = 0` });
  if (take('allow_inf_nan') === false && field.type === 'float64') checks.push(finite);
  if (field.type === 'decimal' && field.precision === undefined) {
    const [precision, scale] = [count('max_digits'), count('decimal_places')];
    const fits = (precision ?? 38) <= 38 && (scale ?? 0) <= (precision ?? 38);
    field =
      fits && scale !== undefined
        ? { ...field, precision: precision ?? 38, scale }
        : { ...field, precision: 38, scale: 9 };
    if (!fits || scale === undefined || precision === undefined)
      report(
        'type',
        changed(`A decimal here has fixed digits: it becomes decimal(${field.precision}, ${field.scale}).`),
      );
  }
  const extra = take('json_schema_extra');
  const examples = take('examples');
  const metadata = {
    ...(isScalar(extra) || Array.isArray(extra) ? {} : (extra as Metadata)),
    ...(examples && { examples }),
  };
  return {
    ...field,
    ...(take('strict') === true && { coerce: false }),
    title: words('title') ?? field.title,
    description: words('description') ?? field.description,
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
    checks: checks.length > 0 ? checks : undefined,
  };
}

export function reportUnused(settings: Settings, report: Report): void {
  for (const key of settings.keys()) if (key !== 'validate_default') report(key, notImported(`"${key}"`));
}
