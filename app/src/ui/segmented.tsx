import type { ReactNode } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import type { Option } from './option-list.tsx';
import styles from './segmented.module.css';

interface SegmentedProps<Value extends string> {
  readonly label: string;
  readonly options: readonly Option<Value>[];
  readonly value: Value;
  readonly isDisabled?: boolean;
  onChange(value: Value): void;
}

/** One of a few choices, all in sight. Each has the role `radio`. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactNode {
  return (
    <ToggleButtonGroup
      aria-label={props.label}
      disallowEmptySelection
      selectedKeys={[props.value]}
      onSelectionChange={([key]) => props.onChange(key as Value)}
      isDisabled={props.isDisabled}
      className={styles.group}
    >
      {props.options.map(({ value, label }) => (
        <ToggleButton key={value} id={value} className={styles.segment}>
          {label}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
