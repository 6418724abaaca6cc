import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Select as AriaSelect, Button, SelectValue } from 'react-aria-components';
import { classNames } from './class-names.ts';
import styles from './field.module.css';
import { FieldParts, type FieldProps } from './field.tsx';
import { type Option, OptionList } from './option-list.tsx';

interface SelectProps<Value extends string> extends FieldProps {
  readonly options: readonly Option<Value>[];
  readonly value: Value | undefined;
  onChange(value: Value): void;
}

export function Select<Value extends string>(props: SelectProps<Value>): ReactNode {
  const { options, value, onChange, placeholder = 'Choose…' } = props;
  return (
    <AriaSelect
      value={value ?? null}
      onChange={(key) => key !== null && onChange(key as Value)}
      placeholder={placeholder}
      isDisabled={props.isDisabled}
      className={classNames(styles.field, props.className)}
    >
      <FieldParts field={props}>
        <Button className={styles.control}>
          <SelectValue className={styles.value}>{({ selectedText }) => selectedText || placeholder}</SelectValue>
          <ChevronDown size={14} aria-hidden />
        </Button>
      </FieldParts>
      <OptionList options={options} />
    </AriaSelect>
  );
}
