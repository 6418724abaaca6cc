import type { Argument, Scalar, TypeName } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { ExpressionField } from '../../editor/expression-field.tsx';
import type { ExpressionNames } from '../../editor/expression-names.ts';
import { Checkbox, ComboBox, Select, TagField, TextField } from '../../ui/index.ts';
import styles from './form.module.css';
import { ChoicesField, ExpressionsField, FormatsField, PairsField, TableField, ValuesField } from './list-fields.tsx';
import { errorAt, type Form } from './use-form.ts';
import { listOf, numberOrText, parseScalar, sentenceCase, textOf } from './values.ts';

/** What the arguments may refer to. */
export interface ArgumentContext {
  readonly names?: ExpressionNames;
  /** The columns to choose from for an argument; any other name may be typed. */
  columnsFor?(argument: string): readonly string[];
  /** The type of `value` and `values`. */
  readonly type?: TypeName | undefined;
  /** The column whose frequent values are offered for `values`. */
  readonly valuesOf?: string | undefined;
  /** The values that are offered as the results of `pairs`. */
  readonly allowed?: readonly Scalar[];
}

interface ArgumentProps extends ArgumentContext {
  readonly argument: Argument;
  readonly form: Form;
  readonly autoFocus?: boolean;
  onBlur?(): void;
}

const noNames: ExpressionNames = { columns: [], params: {}, functions: [] };
const dateFormats = ['%Y-%m-%d', '%d.%m.%Y', '%d/%m/%Y', '%m/%d/%Y', '%Y%m%d', '%d %b %Y', '%d/%m/%Y %H:%M', '%H:%M'];
const asOptions = (values: readonly string[]): { value: string; label: string }[] =>
  values.map((value) => ({ value, label: value }));

export function ArgumentField(props: ArgumentProps): ReactNode {
  const { argument, form, names = noNames, columnsFor, type } = props;
  const { name, input, required, default: defaultValue, choices = [] } = argument;
  const value = form.values[name];
  const common = { label: sentenceCase(argument.label), error: errorAt(form, name) };
  const change = (next: unknown): void => form.change(name, next === defaultValue && !required ? undefined : next);
  const typed = (read: (text: string) => unknown = String) => ({
    ...common,
    value: textOf(value),
    placeholder: textOf(defaultValue),
    onChange: (text: string) =>
      form.change(name, text === '' && !(required && input === 'text') ? undefined : read(text)),
  });
  const listed = (read: (text: string) => unknown = String) => ({
    ...common,
    values: listOf(value).map(textOf),
    onChange(texts: readonly string[]) {
      const items = texts.map((text) => listOf(value).find((old) => textOf(old) === text) ?? read(text));
      change(items.length > 0 || required ? items : undefined);
    },
  });

  switch (input) {
    case 'value':
      return <TextField {...typed((text) => parseScalar(text, type))} className={styles.short} />;
    case 'number':
    case 'integer':
      return <TextField {...typed(numberOrText)} inputMode="decimal" className={styles.short} />;
    case 'text':
      return (
        <TextField
          {...typed()}
          multiline={name === 'description'}
          className={name.endsWith('_mark') ? styles.short : undefined}
        />
      );
    case 'pattern':
      return <TextField {...typed()} mono />;
    case 'date-format':
      return <ComboBox {...typed()} options={asOptions(dateFormats)} allowsCustomValue mono />;
    case 'date-formats':
      return (
        <FormatsField
          {...common}
          values={listOf(value).map(textOf)}
          choices={dateFormats}
          onChange={(formats) => change(formats.length > 1 ? formats : formats[0])}
        />
      );
    case 'column':
      return (
        <ComboBox
          {...typed()}
          options={asOptions(columnsFor?.(name) ?? [])}
          allowsCustomValue
          className={styles.short}
        />
      );
    case 'table':
      return <TableField {...typed()} isOptional={!required} />;
    case 'expression':
      return (
        <ExpressionField
          {...typed()}
          names={names}
          errorSpan={form.editError?.span}
          autoFocus={props.autoFocus}
          onBlur={props.onBlur}
        />
      );
    case 'values':
      return <ValuesField {...listed((text) => parseScalar(text, type))} column={props.valuesOf} />;
    case 'texts':
      return <TagField {...listed()} />;
    case 'columns':
      return <ChoicesField {...listed()} choices={columnsFor?.(name) ?? []} />;
    case 'expressions':
      return <ExpressionsField {...listed()} names={names} />;
    case 'pairs':
      return <PairsField {...common} pairs={listOf(value)} allowed={props.allowed ?? []} onChange={change} />;
    case 'choice': {
      const options = choices.map((choice) => ({ value: choice, label: choice.replaceAll('_', ' ') }));
      return (
        <Select
          {...common}
          options={options}
          value={textOf(value ?? defaultValue) || undefined}
          onChange={change}
          className={styles.short}
        />
      );
    }
    case 'boolean':
      return (
        <div
          className={styles.flag}
          data-invalid={common.error ? true : undefined}
          title={argument.description.replaceAll('`', '')}
        >
          <Checkbox isSelected={(value ?? defaultValue) === true} onChange={change}>
            {common.label}
          </Checkbox>
          {common.error && <p className={styles.error}>{common.error}</p>}
        </div>
      );
  }
}

interface ArgumentsFormProps extends ArgumentContext {
  /** From `argumentsOf`. */
  readonly args: readonly Argument[];
  /** From `useForm`. */
  readonly form: Form;
}

/** The fields of any catalogue entry, or of any other keys of the document. */
export function ArgumentsForm({ args, ...rest }: ArgumentsFormProps): ReactNode {
  if (args.length === 0) return null;
  return (
    <div className={styles.arguments}>
      {args.map((argument) => (
        <ArgumentField key={argument.name} argument={argument} {...rest} />
      ))}
    </div>
  );
}

/** Some of the arguments, in the order named. */
export const pick = (args: readonly Argument[], ...names: string[]): Argument[] =>
  names.flatMap((name) => args.filter((argument) => argument.name === name));
