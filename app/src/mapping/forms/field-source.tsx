import { familyOf, type MappingField } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { ExpressionField } from '../../editor/expression-field.tsx';
import type { ExpressionNames } from '../../editor/expression-names.ts';
import formStyles from '../../inspector/form/form.module.css';
import { type Form, useForm } from '../../inspector/form/use-form.ts';
import { formatValue, listOf, parseScalar, parseValue, textOf } from '../../inspector/form/values.ts';
import type { ValidSchema } from '../../state/store.ts';
import { Segmented, TextField } from '../../ui/index.ts';
import { ownField, sourceEdits, writtenField } from '../field-edits.ts';
import type { Sources } from '../source-lines.ts';
import type { TargetLine } from '../target-lines.ts';
import styles from './forms.module.css';
import { PathsField } from './paths-field.tsx';

type SourceKind = 'from' | 'expr' | 'value';

const sourceKinds = [
  { value: 'from', label: 'Source' },
  { value: 'expr', label: 'Expression' },
  { value: 'value', label: 'Constant' },
] as const;

interface FieldSourceProps {
  readonly validSchema: ValidSchema;
  readonly target: TargetLine;
  readonly sources: Sources;
  readonly names: ExpressionNames;
}

function SourceForm({
  target,
  sources,
  names,
  sourceKind,
  form,
}: FieldSourceProps & { readonly sourceKind: SourceKind; readonly form: Form }): ReactNode {
  const error = form.editError?.message;
  if (sourceKind === 'from') {
    const hasBlank = listOf(form.values.from).includes('');
    return (
      <>
        <PathsField form={form} sources={sources} target={target} />
        {error && !hasBlank && <p className={formStyles.error}>{error}</p>}
      </>
    );
  }
  if (sourceKind === 'expr') {
    return (
      <ExpressionField
        label="Expression"
        placeholder="price * quantity"
        value={textOf(form.values.expr)}
        names={names}
        error={error}
        errorSpan={form.editError?.span}
        onChange={(text) => form.change('expr', text)}
      />
    );
  }
  const isNested = ['list', 'map', 'struct', 'any'].includes(familyOf(target.column));
  const read = (text: string): unknown => (isNested ? parseValue(text) : parseScalar(text, target.column.type));
  return (
    <TextField
      label="Value in every row"
      value={(isNested ? formatValue : textOf)(form.values.value)}
      error={error}
      onChange={(text) => form.change('value', text === '' ? null : read(text))}
    />
  );
}

/** A path with its fallbacks, an expression or a constant. The field keeps the one it has until another is entered. */
export function FieldSource(props: FieldSourceProps): ReactNode {
  const { validSchema, target } = props;
  const { field } = target;
  const form = useForm('source', ownField(validSchema.document, target).path, writtenField(target), {
    editsFor: (changes) => sourceEdits(validSchema.document, target, changes as Pick<MappingField, SourceKind>),
  });
  const written = field?.expr !== undefined ? 'expr' : field?.value !== undefined ? 'value' : 'from';
  const [choice, setChoice] = useState<{ readonly sourceKind: SourceKind; readonly over: SourceKind } | undefined>(
    () => {
      const unfinished = sourceKinds.find(({ value }) => value !== written && form.values[value] !== undefined);
      return unfinished && { sourceKind: unfinished.value, over: written };
    },
  );
  if (choice && choice.over !== written) setChoice(undefined);
  const sourceKind = choice?.sourceKind ?? written;
  return (
    <>
      <div className={styles.sourceKinds}>
        <Segmented
          label="Filled from"
          options={sourceKinds}
          value={sourceKind}
          onChange={(chosen) => {
            form.revert();
            setChoice({ sourceKind: chosen, over: written });
          }}
        />
      </div>
      <SourceForm key={sourceKind} {...props} sourceKind={sourceKind} form={form} />
    </>
  );
}
