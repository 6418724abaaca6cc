import { argumentsOf, functionKeys, type Schema, type UserFunction, type WithOrigin } from '@schema-studio/schema';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { declaredNames } from '../../editor/expression-names.ts';
import { IconButton } from '../../ui/index.ts';
import styles from '../checks/checks.module.css';
import { ArgumentsForm } from '../form/arguments-form.tsx';
import { AddButton, Lock } from '../form/parts.tsx';
import { applyOrToast } from '../form/try-edit.ts';
import { useCards } from '../form/use-cards.ts';
import { useForm } from '../form/use-form.ts';
import { listOf, unusedName } from '../form/values.ts';

function FunctionCard({
  schema,
  written,
  formId,
}: {
  readonly formId: string;
  readonly schema: Schema;
  readonly written: WithOrigin<UserFunction>;
}): ReactNode {
  const { name, args = [], origin } = written;
  const form = useForm(formId, origin.path, written);
  const names = declaredNames(schema);
  const locals = listOf(form.values.args).map((local) => ({ expression: String(local), detail: 'argument' }));
  return (
    <article aria-label={`Function ${name}`} className={styles.card}>
      <header>
        <h4>
          {name}({args.join(', ')})
        </h4>
        {origin.file ? (
          <span className={styles.quiet}>From {origin.file}</span>
        ) : (
          <IconButton
            icon={X}
            size="small"
            label="Remove function"
            onPress={() => applyOrToast([{ remove: origin.path }])}
          />
        )}
      </header>
      <Lock isLocked={origin.file !== undefined}>
        <ArgumentsForm
          args={argumentsOf(functionKeys)}
          form={form}
          names={{ ...names, columns: [...locals, ...names.columns] }}
        />
      </Lock>
    </article>
  );
}

export function Functions({ schema }: { readonly schema: Schema }): ReactNode {
  const { cards } = useCards(
    'function',
    schema.functions.map((one) => ({ ...one })),
  );
  const name = unusedName(
    'is_positive',
    schema.functions.map((one) => one.name),
  );
  return (
    <>
      {cards.map(({ id, formId }, index) => {
        const written = schema.functions[index];
        return written && <FunctionCard key={id} formId={formId} schema={schema} written={written} />;
      })}
      <AddButton onPress={() => applyOrToast([{ insert: ['functions'], value: { name, args: ['x'], expr: 'x > 0' } }])}>
        Add function
      </AddButton>
    </>
  );
}
