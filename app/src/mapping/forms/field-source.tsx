import { familyOf, type MappingField } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { ExpressionField } from '../../editor/expression-field.tsx';
import type { ExpressionNames } from '../../editor/expression-names.ts';
import formStyles from '../../inspector/form/form.module.css';
import { type Form, useForm } from '../../inspector/form/use-form.ts';
import { listOf, scalarFrom, spellValue, textOf, valueFrom } from '../../inspector/form/values.ts';
import type { GoodSchema } from '../../state/store.ts';
import { Segmented, TextField } from '../../ui/index.ts';
import { ownField, sourceEdits, writtenField } from '../field-edits.ts';
import type { Sources } from '../source-lines.ts';
import type { TargetLine } from '../target-lines.ts';
import styles from './forms.module.css';
import { PathsField } from './paths-field.tsx';

type Way = 'from' | 'expr' | 'value';

const ways = [
  { value: 'from', label: 'Source' },
  { value: 'expr', label: 'Expression' },
  { value: 'value', label: 'Constant' },
] as const;

interface FieldSourceProps {
  readonly good: GoodSchema;
  readonly target: TargetLine;
  readonly sources: Sources;
  readonly names: ExpressionNames;
}

function SourceForm({
  target,
  sources,
  names,
  way,
  form,
}: FieldSourceProps & { readonly way: Way; readonly form: Form }): ReactNode {
  const error = form.refusal?.message;
  if (way === 'from') {
    const hasBlank = listOf(form.values.from).includes('');
    return (
      <>
        <PathsField form={form} sources={sources} target={target} />
        {error && !hasBlank && <p className={formStyles.error}>{error}</p>}
      </>
    );
  }
  if (way === 'expr') {
    return (
      <ExpressionField
        label="Expression"
        placeholder="price * quantity"
        value={textOf(form.values.expr)}
        names={names}
        error={error}
        errorSpan={form.refusal?.span}
        onChange={(text) => form.change('expr', text)}
      />
    );
  }
  const isNested = ['list', 'map', 'struct', 'any'].includes(familyOf(target.column));
  const read = (text: string): unknown => (isNested ? valueFrom(text) : scalarFrom(text, target.column.type));
  return (
    <TextField
      label="Value in every row"
      value={(isNested ? spellValue : textOf)(form.values.value)}
      error={error}
      onChange={(text) => form.change('value', text === '' ? null : read(text))}
    />
  );
}

/** A path with its fallbacks, an expression or a constant. The field keeps the one it has until another is entered. */
export function FieldSource(props: FieldSourceProps): ReactNode {
  const { good, target } = props;
  const { field } = target;
  const form = useForm('source', ownField(good.document, target).path, writtenField(target), {
    editsFor: (changes) => sourceEdits(good.document, target, changes as Pick<MappingField, Way>),
  });
  const written = field?.expr !== undefined ? 'expr' : field?.value !== undefined ? 'value' : 'from';
  const [choice, setChoice] = useState<{ readonly way: Way; readonly over: Way } | undefined>(() => {
    const unfinished = ways.find(({ value }) => value !== written && form.values[value] !== undefined);
    return unfinished && { way: unfinished.value, over: written };
  });
  if (choice && choice.over !== written) setChoice(undefined);
  const way = choice?.way ?? written;
  return (
    <>
      <div className={styles.ways}>
        <Segmented
          label="Filled from"
          options={ways}
          value={way}
          onChange={(chosen) => {
            form.revert();
            setChoice({ way: chosen, over: written });
          }}
        />
      </div>
      <SourceForm key={way} {...props} way={way} form={form} />
    </>
  );
}
