import { call, isPresent, share } from '../../expression/build.ts';
import { types } from '../../expression/tree.ts';
import { typedOperand } from '../../lowering/operand.ts';
import { listOperand, select } from '../../lowering/select.ts';
import { caseOf, NULL } from '../../typed/build.ts';
import { coerce, operator, unify, unifyResults } from '../../typed/coerce.ts';
import { isUntyped } from '../../typed/tree.ts';
import { composedFunction, type FunctionDefinition, primitiveFunction } from './define.ts';

const extreme = (name: string, description: string, operation: 'list_min' | 'list_max'): FunctionDefinition =>
  primitiveFunction(
    name,
    ['value: any…'],
    description,
    (operands) => {
      const { value, fault } = listOperand(operands, types.null);
      return typedOperand(call(operation, value), fault);
    },
    (args) => unify(args.every(isUntyped) ? args.map((arg) => coerce(arg, 'number', name)) : args),
  );

export const generalFunctions: FunctionDefinition[] = [
  primitiveFunction(
    'coalesce ifnull',
    ['value: any…'],
    'The first value that is not null.',
    (operands) => {
      const results = operands.map((one) => (one.unconverted ? one : { ...one, value: share(one.value) }));
      const tested = results.slice(0, -1).map((one) => one.unconverted ?? one);
      return select(
        tested.map(({ value, fault }) => typedOperand(isPresent(share(value)), fault)),
        results,
      );
    },
    unifyResults,
  ),
  composedFunction('nullif', ['value: any', 'other: any'], 'Null if the two are equal, else the first.', (args) =>
    caseOf([operator('equal', ...unify(args))], [NULL, ...args.slice(0, 1)]),
  ),
  composedFunction('if', ['condition: boolean', 'then: any', 'else: any'], 'One value or the other.', (args) =>
    caseOf(args.slice(0, 1), args.slice(1)),
  ),
  extreme('least', 'The least value that is not null.', 'list_min'),
  extreme('greatest', 'The greatest value that is not null.', 'list_max'),
];
