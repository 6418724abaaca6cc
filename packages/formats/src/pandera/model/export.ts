import { translatePattern } from '@schema-studio/compile';
import { type Column, type ColumnCheck, isScalar } from '@schema-studio/schema';
import type { Exported, ExportInput } from '../../format.ts';
import { indented } from '../../python/layout.ts';
import {
  hasLiterals,
  keywords,
  optionalString,
  pythonLiteral,
  pythonValue,
  typedValue,
} from '../../python/literals.ts';
import { type Block, isTaken, pythonClass, pythonModule } from '../../python/module.ts';
import { rowPathsOf } from '../../python/rules/nested.ts';
import { pythonDocstring, pythonPattern, pythonString } from '../../python/text.ts';
import { hasDefault, isPlain } from '../../shared/checks.ts';
import { Namer } from '../../shared/identifiers.ts';
import { LossTracker } from '../../shared/loss-tracker.ts';
import { type BuiltInCheck, builtInChecks, builtInsFor } from '../built-in-checks.ts';
import type { Backend } from './backend.ts';
import { addCellCheck, addNestedChecks, addTableCheck, addUnique, type Model } from './methods.ts';
import { pandas } from './pandas.ts';
import { polars } from './polars.ts';
import { spark } from './spark.ts';

const backends: Readonly<Record<string, Backend>> = { pandas, polars, pyspark: spark };

const modelMembers = new Set(
  `Config build_schema_ empty example from_json from_yaml get_metadata pydantic_validate strategy to_ddl to_json
  to_json_schema to_schema to_structtype to_yaml validate`.split(/\s+/),
);

function keywordsOf({ name, args }: BuiltInCheck): [string, string][] {
  const given = Object.entries(args).map(([key, arg]): [string, string] => {
    if (!('kind' in arg)) return [key, `[${arg.map(pythonLiteral).join(', ')}]`];
    return [key, key === 'pattern' ? pythonPattern(String(arg.value)) : pythonLiteral(arg)];
  });
  const { keyword, args: names } = builtInChecks[name];
  const { min_value = '', max_value = '', include_min, include_max } = Object.fromEntries(given);
  if (name === 'in_range')
    return [
      [include_min ? 'gt' : 'ge', min_value],
      [include_max ? 'lt' : 'le', max_value],
    ];
  const [first] = given;
  return [
    [keyword, first?.[0] === names[0] ? first[1] : `{${given.map(([key, value]) => `"${key}": ${value}`).join(', ')}}`],
  ];
}

/** Adds the check to the keywords of its `Field`, if they can express it and its keywords are still free. */
function addToField(check: ColumnCheck, column: Column, taken: Record<string, string>, backend: Backend): boolean {
  const isNative =
    isPlain(check, column) && (check.name ?? check.message) === undefined && backend.hasBuiltIn(check, column);
  // On Spark, pandera counts null among a column's values.
  const countsNull = backend === spark && check.check === 'unique_values_eq' && column.nullable;
  const added = isNative && !countsNull ? builtInsFor(check, column, backend.flavour)?.flatMap(keywordsOf) : undefined;
  if (!added || added.some(([keyword]) => keyword in taken)) return false;
  Object.assign(taken, Object.fromEntries(added));
  return true;
}

function fieldOf(column: Column, identifier: string, model: Model): string | undefined {
  const { schema, backend, tracker, coercesAll } = model;
  const name = column.regex
    ? backend.hasAllOptions && translatePattern(column.name, 'both', backend.flavour)
    : column.name;
  const declared = name ? backend.declare(column, tracker) : undefined;
  if (!name || !declared) return undefined;
  tracker.markExported(column, 'nullable', 'required', 'coerce', 'regex', 'title', 'description', 'metadata');
  const checks: Record<string, string> = {};
  const [rowPath] = rowPathsOf({ ...schema, columns: [column] });
  for (const check of column.checks) {
    if (addToField(check, column, checks, backend)) tracker.markExported(check);
    else addCellCheck(model, check, column, rowPath, name);
  }
  // pandera's own `unique` counts repeated nulls, and fails every row of a value.
  const isUnique =
    column.unique && backend.hasAllOptions && !column.nullable && column.duplicates === 'all' && hasLiterals(column);
  if (isUnique) tracker.markExported(column, 'unique');
  else if (column.unique && !column.regex) addUnique(model, column);
  const fills = backend.hasAllOptions && hasDefault(column) && hasLiterals(column) && !column.regex && column.required;
  if (fills) tracker.markExported(column, 'default');
  const given = keywords({
    alias: identifier !== name && (column.regex ? pythonPattern(name) : pythonString(name)),
    regex: column.regex && 'True',
    dtype_kwargs: declared.dtypeKeywords,
    nullable: column.nullable && 'True',
    required: !column.required && 'False',
    unique: isUnique && 'True',
    coerce: column.coerce && !coercesAll && declared.annotation !== 'Any' && 'True',
    default: fills && isScalar(column.default) && typedValue(column.default, column),
    ...checks,
    title: optionalString(column.title),
    description: optionalString(column.description),
    metadata: column.metadata && pythonValue(column.metadata),
  });
  return `${identifier}: ${declared.annotation}${given.length > 0 ? ` = pa.Field(${given.join(', ')})` : ''}`;
}

function configOf({ schema, backend, tracker, coercesAll }: Model, hasAllColumns: boolean): Block {
  if (backend.hasAllOptions) tracker.markExported(schema, 'ordered', 'add_missing_columns');
  tracker.markExported(schema, 'title', 'description', 'metadata', ...(hasAllColumns ? ['strict' as const] : []));
  const settings = Object.entries({
    name: optionalString(schema.name),
    title: optionalString(schema.title),
    coerce: coercesAll && 'True',
    strict: hasAllColumns && schema.strict && pythonValue(schema.strict),
    ordered: backend.hasAllOptions && schema.ordered && 'True',
    add_missing_columns: backend.hasAllOptions && schema.add_missing_columns && 'True',
    metadata: schema.metadata && pythonValue(schema.metadata),
  }).flatMap(([key, value]) => (value ? [`${key}${key === 'metadata' ? ': ClassVar[dict]' : ''} = ${value}`] : []));
  return settings.length > 0 ? indented(['class Config:', ...indented(settings)]) : [];
}

export function exportModel({ schema }: ExportInput, options: Readonly<Record<string, string>>): Exported {
  const backend = backends[options.backend ?? ''] ?? pandas;
  const tracker = new LossTracker(schema);
  const namer = new Namer((name) => isTaken(name, backend.library) || modelMembers.has(name));
  const identifiers = namer.fields(schema.columns.map(({ name }) => name));
  // On Spark, pandera breaks on coercing a column that has no type.
  const isTyped = (column: Column): boolean => backend.declare(column, new LossTracker(schema))?.annotation !== 'Any';
  const coercesAll = schema.columns.every((column) => column.coerce && isTyped(column));
  const model: Model = { schema, backend, tracker, namer, coercesAll, methods: [] };
  const fields = schema.columns.map((column, index) => fieldOf(column, identifiers[index] ?? '', model));
  addNestedChecks(
    model,
    schema.columns.filter((_, index) => fields[index]),
  );
  for (const check of schema.checks) addTableCheck(model, check);
  const name = new Namer((one) => isTaken(one, backend.library)).name(schema.name ?? 'table', 'pascal', 'table');
  const body = pythonClass(`${name}(pa.DataFrameModel)`, [
    schema.description?.trim() ? [pythonDocstring(schema.description, '    ')] : [],
    indented(fields.filter((field) => field !== undefined)),
    configOf(model, !fields.includes(undefined)),
    ...model.methods,
  ]);
  return { text: pythonModule([body], backend.library), losses: tracker.losses() };
}
