import type { SyntaxNode } from '@lezer/common';
import type { Span } from '@schema-studio/schema';
import { type Bindings, dottedName, ExpressionReader, spanOf } from './expressions.ts';
import type { PythonAttribute, PythonClass, PythonMethod, PythonNode } from './model.ts';
import { assignmentOf, definitionOf, docstringOf, statementsOf } from './statements.ts';

function decoratorsOf(text: string, statement: SyntaxNode, reader: ExpressionReader): PythonNode[] {
  return statement.getChildren('Decorator').map((decorator) => {
    const [root = '', ...rest] = decorator.getChildren('VariableName').map(({ from, to }) => text.slice(from, to));
    const span = spanOf(decorator);
    const known = reader.lookUp(root, span);
    const callee = dottedName([known.kind === 'name' ? known.path : root, ...rest].join('.'), span);
    const list = decorator.getChild('ArgList');
    return list ? { kind: 'call', callee, ...reader.arguments(list), ...span } : callee;
  });
}

/** The class that a statement defines, if it does. */
export function readClass(text: string, statement: SyntaxNode, bindings: Bindings): PythonClass | undefined {
  const definition = definitionOf(text, statement);
  if (definition?.node.name !== 'ClassDefinition') return undefined;
  const reader = new ExpressionReader(text, bindings);
  const body = statementsOf(definition.node.getChild('Body'));
  const attributes: PythonAttribute[] = [];
  const methods: PythonMethod[] = [];
  const classes: PythonClass[] = [];
  const unread: Span[] = [];
  for (const [index, member] of body.entries()) {
    const [inner, method] = [readClass(text, member, bindings), definitionOf(text, member)];
    const assignment = member.name === 'AssignStatement' ? assignmentOf(text, member) : undefined;
    if (inner) classes.push(inner);
    else if (method)
      methods.push({ name: method.name, decorators: decoratorsOf(text, member, reader), ...spanOf(method.node) });
    else if (assignment?.names.length) {
      const annotation = assignment.annotation && reader.read(assignment.annotation);
      const value = assignment.value && reader.readRun(assignment.value);
      const docstring = docstringOf(text, body[index + 1]);
      for (const name of assignment.names)
        attributes.push({ name, annotation, value, ...(docstring && { docstring }), ...spanOf(member) });
    } else if (member.name !== 'PassStatement' && !member.getChild('String') && !member.getChild('Ellipsis'))
      unread.push(spanOf(member));
  }
  const { args: bases, keywords } = reader.arguments(definition.node.getChild('ArgList'));
  return {
    name: definition.name,
    decorators: decoratorsOf(text, statement, reader),
    bases,
    keywords,
    docstring: docstringOf(text, body[0]),
    attributes,
    methods,
    classes,
    unread,
    ...spanOf(definition.node),
  };
}
