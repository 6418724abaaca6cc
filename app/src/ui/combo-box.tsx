import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { ComboBox as AriaComboBox, Button, Group, Input } from 'react-aria-components';
import { classNames } from './class-names.ts';
import styles from './field.module.css';
import { FieldParts, type FieldProps } from './field.tsx';
import { type Option, OptionList } from './option-list.tsx';
import { useTypedText } from './use-typed-text.ts';

interface ComboBoxProps extends FieldProps {
  readonly options: readonly Option[];
  readonly value: string;
  /** Any text is then a value, given at each keystroke; otherwise only an option's, when it is picked. */
  readonly allowsCustomValue?: boolean;
  readonly mono?: boolean;
  onChange(value: string): void;
}

export function ComboBox(props: ComboBoxProps): ReactNode {
  const { options, value, onChange, allowsCustomValue } = props;
  const { text, type, endTyping } = useTypedText(value, onChange);
  return (
    <AriaComboBox
      {...(allowsCustomValue && { allowsCustomValue, inputValue: text, onInputChange: type, onBlur: endTyping })}
      value={options.some((option) => option.value === value) ? value : null}
      onChange={(key) => key !== null && key !== value && onChange(String(key))}
      isDisabled={props.isDisabled}
      isInvalid={Boolean(props.error)}
      validationBehavior="aria"
      className={classNames(styles.field, props.className)}
    >
      <FieldParts field={props}>
        <Group className={styles.control}>
          <Input placeholder={props.placeholder} className={classNames(styles.bare, props.mono && styles.mono)} />
          <Button className={styles.inner}>
            <ChevronDown size={14} aria-hidden />
          </Button>
        </Group>
      </FieldParts>
      <OptionList options={options} />
    </AriaComboBox>
  );
}
