import type { Numeral, Span } from '@schema-studio/schema';

/** An expression. Imports are resolved, and a constant that was assigned earlier is replaced by its value. */
export type PythonNode = Span & {
  /** The constant that this value was reached through, if any. Its span is then that of the definition. */
  readonly constant?: string;
} & (
    | { readonly kind: 'text'; readonly value: string }
    /** One character for each byte. */
    | { readonly kind: 'bytes'; readonly value: string }
    | { readonly kind: 'number'; readonly value: number | Numeral }
    | { readonly kind: 'constant'; readonly value: boolean | null }
    | { readonly kind: 'ellipsis' }
    /** After `import sqlalchemy as sa`, `sa.Text` has the path `sqlalchemy.Text` and the name `Text`. */
    | { readonly kind: 'name'; readonly path: string; readonly name: string }
    /** Of something that is no dotted name: `StructType().add`. */
    | { readonly kind: 'attribute'; readonly owner: PythonNode; readonly name: string }
    /** A `*` or `**` whose value is not known appears among `args` as `other`. */
    | {
        readonly kind: 'call';
        readonly callee: PythonNode;
        readonly args: readonly PythonNode[];
        readonly keywords: ReadonlyMap<string, PythonNode>;
      }
    | { readonly kind: 'subscript'; readonly owner: PythonNode; readonly args: readonly PythonNode[] }
    | { readonly kind: 'union'; readonly options: readonly PythonNode[] }
    /** A list, a tuple or a set. */
    | { readonly kind: 'list'; readonly items: readonly PythonNode[] }
    | { readonly kind: 'dict'; readonly entries: readonly (readonly [key: PythonNode, value: PythonNode])[] }
    /** An expression that cannot be evaluated statically: a lambda, a comprehension, a comparison. */
    | {
        readonly kind: 'other';
        /** The sides of a `+`, or what a `*` spreads. */
        readonly joined?: readonly PythonNode[];
        /** The body of a lambda without parameters. */
        readonly returns?: PythonNode;
      }
  );

export type PythonNodeOf<Kind extends PythonNode['kind']> = PythonNode & { readonly kind: Kind };

/** `name: annotation = value`, with at least one of the two. */
export interface PythonAttribute extends Span {
  readonly name: string;
  readonly annotation: PythonNode | undefined;
  readonly value: PythonNode | undefined;
  /** A bare string on the next line. */
  readonly docstring?: string;
}

export interface PythonMethod extends Span {
  readonly name: string;
  readonly decorators: readonly PythonNode[];
}

export interface PythonClass extends Span {
  readonly name: string;
  readonly decorators: readonly PythonNode[];
  readonly bases: readonly PythonNode[];
  /** As in `class Hero(SQLModel, table=True)`. */
  readonly keywords: ReadonlyMap<string, PythonNode>;
  readonly docstring: string | undefined;
  readonly attributes: readonly PythonAttribute[];
  readonly methods: readonly PythonMethod[];
  readonly classes: readonly PythonClass[];
  /** Statements that cannot be evaluated statically, such as a loop or an `if`. */
  readonly unread: readonly Span[];
}

/** A value that is assigned, returned or only evaluated, outside the body of a class. */
export interface PythonStatement {
  /** What it is assigned to, the constant that its `.add(…)` calls build on, or the function that returns it. */
  readonly name: string | undefined;
  readonly value: PythonNode;
  /** Whether it is in a loop or a branch. */
  readonly conditional: boolean;
}

export interface PythonModule {
  readonly docstring: string | undefined;
  /** In the order of the source, without those nested in another class. */
  readonly classes: readonly PythonClass[];
  readonly statements: readonly PythonStatement[];
  /** Reads an annotation in quotes, such as `"Address | None"`. Any other node is given back as it is. */
  unquote(annotation: PythonNode): PythonNode;
  /** The source of a node on one line and cut short, for messages. */
  excerpt(span: Span): string;
  /** Throws a `UserError` that starts with the line and the column. */
  refuse(span: Span, message: string): never;
}
