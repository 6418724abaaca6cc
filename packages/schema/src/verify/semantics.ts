// Finds a schema's errors before any data is read, by lowering all of it against placeholder columns.
import { typeNoun } from '../catalogue/types.ts';
import { type Cell, cellOfKind } from '../conversion/cell.ts';
import { valueTypeOf } from '../conversion/convert.ts';
import { cellOfPart, convertPart, isNested, type Part } from '../conversion/part.ts';
import { allFields, childOrigin, type Field, type Mapping, type Origin, type Schema } from '../document/schema.ts';
import { column } from '../expression/build.ts';
import { literalFor } from '../expression/literals.ts';
import { types } from '../expression/tree.ts';
import { parseExpression } from '../language/parse.ts';
import { compileCondition, compileExpression, compileKey } from '../lowering/lower.ts';
import { MissingSource } from '../lowering/navigate.ts';
import { ofCell } from '../lowering/operand.ts';
import { lowerColumnCheck, lowerTableCheck } from '../rules/lower-checks.ts';
import { cellAtPath, lowerField, type SourceScope } from '../rules/mapping-field.ts';
import { joinKey, parseSortKey, targetOf } from '../rules/mapping-keys.ts';
import { declaredScope } from '../rules/scope.ts';
import { digitsOf, isScalar, type Value } from '../scalar.ts';
import { at, SchemaError, type Span } from '../schema-error.ts';
import { Kind } from '../shape.ts';
import { placeholderCell } from '../typed/operation.ts';
import { displayValue, quoted } from '../wording.ts';

export interface SemanticError {
  readonly message: string;
  readonly origin: Origin;
  readonly span: Span | undefined;
}

type Attempt = (origin: Origin, work: () => unknown) => void;

function verifyDefault(value: Value | undefined, field: Field): void {
  if (value === undefined || value === null || field.type === 'any') return;
  const unfit = new SchemaError(
    `The default${isScalar(value) ? ` ${displayValue(value)}` : ''} is not ${typeNoun(field)}.`,
  );
  if (isScalar(value) === isNested(field) || Array.isArray(value) !== (field.type === 'list')) throw unfit;
  if (!isScalar(value)) return;
  const type = valueTypeOf(field);
  const given = literalFor(value, type);
  const [whole = '', fraction = ''] = (digitsOf(value) ?? 'x.x')
    .replace(/^-?0*/, '')
    .replace(/(\.\d*?)0*$/, '$1')
    .split('.');
  if (
    field.type === 'decimal' &&
    (fraction.length > field.scale || whole.length > field.precision - field.scale || whole === 'x')
  )
    throw unfit;
  if (type.name === 'date' && given.type.name !== 'date') throw unfit;
  if (type.name !== 'integer') return;
  const number = fraction === '' ? BigInt(digitsOf(value)?.split('.')[0] ?? 0) : undefined;
  if (number === undefined || BigInt.asIntN(Number(field.type.slice(3)), number) !== number) throw unfit;
}

function verifyFunctions(schema: Schema, attempt: Attempt): void {
  for (const { name, args = [], expr, origin } of schema.functions) {
    attempt(childOrigin(origin, 'expr'), () => {
      parseExpression(expr);
      // The types of its arguments are known only where it is called, so here they are null, which fits every use.
      const scope = {
        ...schema,
        has: () => false,
        column: (other: string) => ofCell(placeholderCell(other)),
        value: ofCell(placeholderCell('value')),
      };
      try {
        compileExpression(`${name}(${args.map(() => 'NULL').join(', ')})`, scope);
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        // The errors that have a code do not depend on the arguments.
        const { code, inFunction } = error.details;
        if (code) throw new SchemaError(inFunction?.name === name ? inFunction.message : error.message);
      }
    });
  }
}

function verifyMapping(schema: Schema, mapping: Mapping, attempt: Attempt): void {
  const { source, steps, fields, group_by, sort_by } = mapping;
  const made = new Set(
    steps.flatMap((step) => ('as' in step && step.as ? [step.as] : step.step === 'explode' ? [step.path] : [])),
  );
  const isClosed = source?.strict && !steps.some(({ step }) => step === 'join' || step === 'patch');
  const cell = (name: string): Cell => {
    const declared = made.has(name) ? undefined : source?.columns.find((one) => one.name === name);
    if (declared) return cellOfPart(convertPart(placeholderCell(name), declared));
    if (isClosed && !made.has(name) && !source.columns.some(({ regex }) => regex))
      throw new MissingSource(
        name,
        source.columns.map((one) => one.name),
      );
    return placeholderCell(name);
  };
  const has = (name: string): boolean => source?.columns.some((one) => one.name === name) ?? false;
  const scope: SourceScope = {
    params: schema.params,
    functions: schema.functions,
    has,
    cell,
    column: (name) => ofCell(cell(name)),
  };
  const keys = (origin: Origin, texts: readonly string[]): void => {
    for (const [index, text] of texts.entries())
      attempt(childOrigin(origin, index), () =>
        compileKey(parseSortKey(text, has).text, { ...scope, column: (name) => ofCell(placeholderCell(name)) }),
      );
  };
  for (const step of steps) {
    const { origin } = step;
    if (step.step === 'filter') attempt(childOrigin(origin, 'expr'), () => compileCondition(step.expr, scope));
    if (step.step === 'explode') attempt(childOrigin(origin, 'path'), () => cellAtPath(step.path, scope));
    if (step.step === 'newest')
      for (const key of ['by', 'order_by'] as const) keys(childOrigin(origin, key), step[key]);
    if ('on' in step)
      for (const key of step.on) attempt(childOrigin(origin, 'on'), () => cellAtPath(joinKey(key).ours, scope));
  }
  keys({ path: ['mapping', 'group_by'] }, group_by);
  keys({ path: ['mapping', 'sort_by'] }, sort_by);
  for (const field of fields) {
    attempt(field.origin, () => {
      const target = at(['to'], () => targetOf(field.to, schema.columns));
      const outer = fields.find(({ to }) => target.keys.length > 1 && to === target.keys[0]);
      if (outer) throw new SchemaError(`Another field fills all of ${quoted(outer.to)}.`, undefined, ['to']);
      if (field.aggregate && group_by.length === 0)
        throw new SchemaError('"aggregate" needs "group_by" in the mapping.', undefined, ['aggregate']);
      if (field.aggregate !== 'count' || (field.from ?? field.expr) !== undefined) lowerField(field, scope);
    });
  }
}

export function verifySemantics(schema: Schema): SemanticError[] {
  const errors: SemanticError[] = [];
  const attempt: Attempt = (origin, work) => {
    try {
      work();
    } catch (error) {
      if (error instanceof SchemaError)
        errors.push({ message: error.message, origin: childOrigin(origin, ...error.path), span: error.span });
      else if (!(error instanceof MissingSource)) throw error;
      else if (schema.mapping?.missing === 'error' && schema.mapping.source?.strict) {
        errors.push({ message: `In the source schema: ${error.message}`, origin, span: undefined });
      }
    }
  };
  // One cell is used for all fields, so that each type's conversion is lowered once.
  const anyText = cellOfKind(column('text', types.string), Kind.untyped);
  const parts = new Map<Field, Part>();
  const partOf = (field: Field): Part => {
    if (!parts.has(field)) parts.set(field, convertPart(anyText, field));
    return parts.get(field) as Part;
  };
  const fields = allFields(schema.columns);
  for (const { field } of fields) {
    if (field.parse.format !== undefined) attempt(field.origin, () => partOf(field));
    attempt(childOrigin(field.origin, 'default'), () => verifyDefault(field.default, field));
  }
  verifyFunctions(schema, attempt);
  if (errors.length > 0) return errors;

  const scope = declaredScope(schema, partOf);
  for (const { name, field } of fields) {
    for (const [index, check] of field.checks.entries()) {
      attempt(childOrigin(field.origin, 'checks', index), () => {
        const { tests } = lowerColumnCheck(check, partOf(field), scope);
        if (/\[\]|\{/.test(name) && field.origin.path.length > 2 && tests.some(({ kind }) => kind !== 'row')) {
          throw new SchemaError(
            `${check.check} looks at a whole column, so it cannot be used inside a list or a map. Use isin.`,
          );
        }
      });
    }
  }
  for (const check of schema.checks) attempt(check.origin, () => lowerTableCheck(check, scope));
  if (schema.mapping) verifyMapping(schema, schema.mapping, attempt);
  return errors;
}
