import { call, isPresent, listOf, nullOf, share } from '../../expression/build.ts';
import { compare } from '../../expression/compare.ts';
import { type Expression, types } from '../../expression/tree.ts';
import { faultOf, known, type Operand } from '../../language/operand.ts';
import { agree, unify } from '../../language/unify.ts';
import { type Definition, special } from './define.ts';

const extreme = (name: string, description: string, operation: 'list_min' | 'list_max'): Definition =>
  special(name, ['value: any…'], description, (operands, lowering) => {
    const given = operands.every(({ cell }) => cell)
      ? operands.map((one) => lowering.need(one, 'number', name))
      : operands;
    const values = unify(given, lowering.numberType);
    return known(
      call(
        operation,
        listOf(
          values[0]?.value.type ?? types.null,
          values.map(({ value }) => value),
        ),
      ),
      faultOf(values),
    );
  });

export const generalFunctions: Definition[] = [
  special('coalesce ifnull', ['value: any…'], 'The first value that is not null.', (operands, lowering) => {
    const shared = operands.map((operand) => ({ ...operand, value: share(operand.value) }));
    return lowering.select(
      shared.slice(0, -1).map(({ value, fault }) => known(isPresent(value), fault)),
      shared,
    );
  }),
  special(
    'nullif',
    ['value: any', 'other: any'],
    'Null if the two are equal, else the first.',
    (operands, lowering) => {
      const sides = agree(operands, lowering.numberType);
      const [one, other] = sides.map(({ value }) => value) as [Expression, Expression];
      return lowering.select(
        [known(compare('equal', one, other), faultOf(sides))],
        [known(nullOf(types.null)), operands[0] as Operand],
      );
    },
  ),
  special('if', ['condition: boolean', 'then: any', 'else: any'], 'One value or the other.', (operands, lowering) =>
    lowering.select(operands.slice(0, 1), operands.slice(1)),
  ),
  extreme('least', 'The least value that is not null.', 'list_min'),
  extreme('greatest', 'The greatest value that is not null.', 'list_max'),
];
