import { isFalse } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import type { SymbolTable } from '../language/resolve.ts';
import { fieldReference, type TypedExpression, variableReference } from '../typed/tree.ts';
import { type Operand, typedOperand } from './operand.ts';

/** The values that the names in an expression refer to. */
export interface Scope extends Pick<SymbolTable, 'params' | 'functions' | 'has'> {
  /** Placeholders for the `params` whose values are known only when an exported job runs. */
  readonly lateParams?: ReadonlyMap<string, Expression>;
  /** Throws where there is none. */
  column(name: string): Operand;
  /** `$value`. */
  readonly value?: Operand;
}

export function variableIn({ value, lateParams }: Scope, name: string): Operand | undefined {
  const late = lateParams?.get(name);
  return name === 'value' && value ? value : late && typedOperand(late);
}

function referenceTo(
  { value, fault, cell, part }: Operand,
  kind: 'source' | 'parameter',
  name: string,
): TypedExpression {
  if (part) return (kind === 'source' ? fieldReference : variableReference)(part.field, name);
  if (value.kind === 'literal' && !cell && isFalse(fault)) return value;
  return { kind, name, type: value.type, untyped: cell !== undefined };
}

/** What the resolver needs to know of a scope: the types of its values. */
export function symbolsOf(scope: Scope): SymbolTable {
  const { params, functions, has } = scope;
  return {
    params,
    functions,
    has,
    column: (name) => referenceTo(scope.column(name), 'source', name),
    variable: (name) => {
      const operand = variableIn(scope, name);
      return operand && referenceTo(operand, 'parameter', name);
    },
  };
}
