import type { Comparison } from '../expression/compare.ts';
import type { Span } from '../schema-error.ts';

/** One step into a nested value: a key, a position (from 0, or back from -1), or each item of a list. */
export type PathStep = { readonly key: string } | { readonly index: number } | { readonly each: true };

export type Arithmetic = '+' | '-' | '*' | '/' | '%';

/** An expression as its author wrote it. */
export type Syntax = Span &
  (
    | { readonly kind: 'number' | 'text'; readonly text: string }
    | { readonly kind: 'constant'; readonly value: boolean | null }
    /** `DATE '2024-03-01'`, `INTERVAL 3 DAY`. */
    | { readonly kind: 'typed'; readonly type: string; readonly text: string }
    | { readonly kind: 'name' | 'parameter'; readonly name: string }
    | { readonly kind: 'path'; readonly root: Syntax; readonly steps: readonly (PathStep & Span)[] }
    | { readonly kind: 'not' | 'negate' | 'is_null'; readonly operand: Syntax }
    | { readonly kind: 'and' | 'or' | 'concat' | 'list'; readonly operands: readonly Syntax[] }
    | { readonly kind: 'arithmetic'; readonly operator: Arithmetic; readonly left: Syntax; readonly right: Syntax }
    | {
        readonly kind: 'compare';
        readonly operator: Comparison | 'same';
        readonly left: Syntax;
        readonly right: Syntax;
      }
    | { readonly kind: 'in'; readonly operand: Syntax; readonly options: Syntax }
    | { readonly kind: 'like'; readonly operand: Syntax; readonly pattern: Syntax; readonly ignoreCase: boolean }
    | {
        readonly kind: 'case';
        readonly branches: readonly (readonly [Syntax, Syntax])[];
        readonly otherwise: Syntax | undefined;
      }
    | {
        readonly kind: 'cast';
        readonly operand: Syntax;
        readonly type: string;
        readonly sizes: readonly number[];
        readonly lenient: boolean;
      }
    | { readonly kind: 'call'; readonly name: string; readonly args: readonly Syntax[]; readonly distinct: boolean }
  );

export type SyntaxOf<Kind extends Syntax['kind']> = Syntax & { readonly kind: Kind };
