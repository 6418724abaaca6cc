import type { ReactNode } from 'react';
import { TextField as AriaTextField, Input, TextArea } from 'react-aria-components';
import { classNames } from './class-names.ts';
import styles from './field.module.css';
import { FieldParts, type FieldProps } from './field.tsx';
import { useTypedText } from './use-typed-text.ts';

interface TextFieldProps extends FieldProps {
  readonly value: string;
  readonly mono?: boolean;
  readonly multiline?: boolean;
  readonly autoFocus?: boolean;
  readonly inputMode?: 'decimal' | 'numeric';
  /** Called at each keystroke. */
  onChange(text: string): void;
  onBlur?(): void;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { text, type, endTyping } = useTypedText(props.value, props.onChange);
  const Control = props.multiline ? TextArea : Input;
  return (
    <AriaTextField
      value={text}
      onChange={type}
      onBlur={() => {
        endTyping();
        props.onBlur?.();
      }}
      autoFocus={props.autoFocus}
      inputMode={props.inputMode}
      isDisabled={props.isDisabled}
      isInvalid={Boolean(props.error)}
      validationBehavior="aria"
      autoComplete="off"
      spellCheck="false"
      className={classNames(styles.field, props.className)}
    >
      <FieldParts field={props}>
        <Control placeholder={props.placeholder} className={classNames(styles.control, props.mono && styles.mono)} />
      </FieldParts>
    </AriaTextField>
  );
}
