// Gives `Column`, `mapped_column` and SQLModel's `Field` one form.
import type { Span } from '@schema-studio/schema';
import {
  type Annotation,
  annotationOf,
  nameOf,
  type PythonAttribute,
  type PythonModule,
  type PythonNode,
  type PythonNodeOf,
  spanOf,
} from '../python/reading/index.ts';

/** A column as `Column(…)` would take it. SQLModel's own keywords stay among the others. */
export interface DeclaredColumn extends Span {
  readonly name: string;
  readonly attribute: string;
  readonly annotation: Annotation | undefined;
  /** Whether, with no `nullable`, it may be null. */
  readonly mayBeNull: boolean;
  readonly args: readonly PythonNode[];
  readonly keywords: ReadonlyMap<string, PythonNode>;
}

export type Call = PythonNodeOf<'call'>;

export const isCallOf = (node: PythonNode | undefined, ...names: string[]): node is Call =>
  node?.kind === 'call' && names.includes(nameOf(node) ?? '');

export const entriesOf = (node: PythonNode | undefined): [string, PythonNode][] =>
  node?.kind === 'dict'
    ? node.entries.map(([key, value]) => [key.kind === 'text' ? key.value : '**', value])
    : node
      ? [['**', node]]
      : [];

export const itemsOf = (node: PythonNode | undefined): readonly PythonNode[] =>
  node?.kind === 'list' ? node.items : node ? [node] : [];

/** Later calls override earlier ones, as an attribute's own overrides those in `Annotated`. */
export function columnOf(
  calls: readonly Call[],
  attribute: string,
  span: Span,
  annotation?: Annotation,
  value?: PythonNode,
): DeclaredColumn {
  const keywords = new Map<string, PythonNode>(value && [['default', value]]);
  const args: PythonNode[] = [];
  let followsAnnotation = annotation !== undefined;
  const add = (call: Call): void => {
    const isField = nameOf(call) === 'Field';
    followsAnnotation &&= nameOf(call) !== 'Column';
    const [first, ...rest] = call.args;
    if (first && (isField || first.kind === 'text')) keywords.set(isField ? 'default' : 'name', first);
    args.push(...(isField || first?.kind === 'text' ? rest : call.args));
    for (const [key, node] of call.keywords) {
      if (key === 'sa_column' && isCallOf(node, 'Column')) add(node);
      else if (key === 'sa_column_kwargs') for (const entry of entriesOf(node)) keywords.set(...entry);
      else if (['sa_type', 'type_', 'sa_column_args'].includes(key)) args.push(...itemsOf(node));
      else keywords.set(key, node);
    }
  };
  calls.forEach(add);
  const given = keywords.get('name');
  const name = given?.kind === 'text' ? given.value : attribute;
  if (given?.kind === 'text') keywords.delete('name');
  const mayBeNull = !followsAnnotation || annotation?.nullable === true;
  return { name, attribute, annotation, mayBeNull, args, keywords, ...spanOf(span) };
}

export function attributeColumn(
  module: PythonModule,
  attribute: PythonAttribute,
  inSqlmodel: boolean,
): DeclaredColumn | undefined {
  const { name } = attribute;
  const value = isCallOf(attribute.value, 'deferred') ? attribute.value.args[0] : attribute.value;
  const written = attribute.annotation && module.unquote(attribute.annotation);
  const isMapped = written?.kind === 'subscript' && nameOf(written) === 'Mapped';
  const isField = inSqlmodel && written !== undefined && !name.startsWith('_') && nameOf(written) !== 'ClassVar';
  const isCall = isCallOf(value, 'Column', 'mapped_column', ...(isField ? ['Field'] : []));
  if (!isCall && (isField ? isCallOf(value, 'Relationship') : !isMapped || value !== undefined)) return undefined;
  const inner = isMapped ? written.args[0] : isField ? written : undefined;
  const annotation = inner && annotationOf(module, inner);
  const calls = [...(annotation?.extras ?? []), value].filter((node) =>
    isCallOf(node, 'Column', 'mapped_column', 'Field'),
  );
  return columnOf(calls, name, attribute, annotation, isCall ? undefined : value);
}
