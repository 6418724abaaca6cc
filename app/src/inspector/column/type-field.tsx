import { changeTypeSafely } from '@schema-studio/engine';
import { type Argument, type Field, type TypeName, typeCatalogue } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import type { ValidSchema } from '../../state/store.ts';
import { Select } from '../../ui/index.ts';
import { ArgumentsForm } from '../form/arguments-form.tsx';
import { useForm } from '../form/use-form.ts';
import styles from '../inspector.module.css';
import { useRefactoring } from './refactoring-dialog.tsx';

export const typeOptions = Object.entries(typeCatalogue).map(([value, { title }]) => ({
  value: value as TypeName,
  label: title.toLowerCase().endsWith(value) ? title : `${title} (${value})`,
}));

const digits = (name: string, label: string): Argument => ({
  name,
  label,
  description: '',
  input: 'integer',
  required: true,
});
const decimalArguments = [digits('precision', 'Digits in all'), digits('scale', 'After the point')];

function Digits({ field }: { readonly field: Field & { type: 'decimal' } }): ReactNode {
  const sizes = { precision: field.precision, scale: field.scale };
  // Both are written, since the default of each depends on the other; an empty one is refused.
  const form = useForm('digits', field.origin.path, sizes, {
    editsFor: (changes) =>
      Object.entries({ ...sizes, ...changes }).map(([key, value]) => ({
        set: [...field.origin.path, key],
        value: value ?? null,
      })),
  });
  return (
    <div className={styles.indented}>
      <ArgumentsForm args={decimalArguments} form={form} />
    </div>
  );
}

export function TypeField({
  validSchema,
  field,
}: {
  readonly validSchema: ValidSchema;
  readonly field: Field;
}): ReactNode {
  const { dialog, propose } = useRefactoring();
  const choose = (type: TypeName): void =>
    propose({
      change: changeTypeSafely(validSchema, field, type),
      title: `Change the type to ${type}?`,
      lead: `These do not fit ${type}, and would be removed:`,
      confirm: 'Change and remove them',
    });
  return (
    <>
      <Select label="Type" className={styles.inline} options={typeOptions} value={field.type} onChange={choose} />
      {field.type === 'decimal' && <Digits field={field} />}
      {dialog}
    </>
  );
}
