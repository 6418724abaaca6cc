// One function for each column of a plan: it gives the converted value, or the reason why there is none.
import { typescript } from '@schema-studio/compile';
import { type Expression, type Field, isNested, type Part, textOfPart } from '@schema-studio/schema';
import { singleType } from '../typescript/types.ts';

const { block, enclose, invoke, objectKey, quote, use } = typescript;

/** Tells `fromJson` where a nested value holds what JSON's numbers would change. */
function digitsIn(field: Field): string | undefined {
  if (field.type === 'decimal') return "'decimal'";
  if (field.type.startsWith('float')) return "'float'";
  if (field.type === 'struct') {
    const keys = field.fields.flatMap((inner) => {
      const digits = digitsIn(inner);
      return digits ? `${objectKey(inner.name)}: ${digits}` : [];
    });
    return keys.length > 0 ? enclose('{', [`keys: ${enclose('{', keys, '}')}`], '}') : undefined;
  }
  const each = field.type === 'list' ? digitsIn(field.items) : field.type === 'map' && digitsIn(field.values);
  return each ? enclose('{', [`each: ${each}`], '}') : undefined;
}

/** A part in the representation of the row's type. */
function resultOf(part: Part, keepsUndeclaredKeys: boolean): Pick<typescript.Steps, 'result' | 'wrap'> {
  const { field, value } = part;
  if (/^(int64|float|boolean)/.test(field.type)) return { result: value };
  if (field.type.startsWith('int')) return { result: value, wrap: (code) => invoke(use('toNumber'), code) };
  const result = textOfPart(part, keepsUndeclaredKeys);
  if (!isNested(field) && field.type !== 'any') return { result };
  const digits = digitsIn(field);
  return { result, wrap: (code) => invoke(use('fromJson'), code, ...(digits ? [digits] : [])) };
}

export interface FieldFunction extends Omit<typescript.Steps, 'result' | 'guards'> {
  /** Its doc comment, name and parameters. */
  readonly head: string;
  readonly part: Part;
  readonly keepsUndeclaredKeys: boolean;
  /** Where true, the key is left out. */
  readonly absent?: Expression | undefined;
  readonly faults: readonly { readonly fails: Expression; readonly message: string }[];
}

export function writeField(
  { head, part, keepsUndeclaredKeys, absent, faults, ...steps }: FieldFunction,
  program: typescript.Program,
): string {
  const misfit = (message: string): string => `new ${invoke(use('Misfit'), quote(message))}`;
  const guards = [
    ...(absent ? [[absent, 'undefined'] as const] : []),
    ...faults.map(({ fails, message }) => [fails, misfit(message)] as const),
  ];
  const lines = program.statements({ ...steps, ...resultOf(part, keepsUndeclaredKeys), guards });
  const { type } = part.field;
  const own = type === 'list' || type === 'map' || type === 'struct' ? 'unknown' : singleType(type);
  const mayFail = lines.some((line) => line.includes(use('Misfit')));
  const others = ['null', ...(absent ? ['undefined'] : []), ...(mayFail ? [use('Misfit')] : [])];
  return `${head}: ${own === 'unknown' ? own : [own, ...others].join(' | ')} ${block(lines)}`;
}
