import { build, type Expression, type Part } from '@schema-studio/schema';

const argumentsOf = (node: Expression, operation: string): readonly Expression[] | undefined =>
  node.kind === 'call' && node.operation === operation ? node.args : undefined;

/** What must all be true for the node to be `wanted`. */
function conjuncts(node: Expression, wanted: boolean): Expression[] {
  const [negated] = argumentsOf(node, 'not') ?? [];
  if (negated) return conjuncts(negated, !wanted);
  const parts = argumentsOf(node, wanted ? 'and' : 'or');
  if (parts) return parts.flatMap((part) => conjuncts(part, wanted));
  const [value, otherwise] = argumentsOf(node, 'coalesce') ?? [];
  if (value && otherwise && build.constantOf(otherwise) === !wanted) return conjuncts(value, wanted);
  return [wanted ? node : build.not(node)];
}

/** A rule's condition as a person would write it. It may be null where the rule's own is false. */
export function plainCondition(condition: Expression, parts: readonly Part[]): Expression {
  const all = conjuncts(condition, true);
  const denied = all.map((conjunct) => argumentsOf(conjunct, 'not')?.[0]);
  const present = new Set(denied.flatMap((node) => (node && argumentsOf(node, 'is_null')) ?? []));
  // A cell that has a value did not fail its conversion.
  const implied = new Set(
    parts.filter(({ value, cell }) => present.has(value) && !cell.mappingFailed).map(({ failed }) => failed),
  );
  return build.and(...all.filter((_, index) => !implied.has(denied[index] as Expression)));
}
