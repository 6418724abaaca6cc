import type { KeyboardEvent, ReactNode } from 'react';
import type { Option } from './option-list.tsx';
import styles from './segmented.module.css';

interface SegmentedProps<Value extends string> {
  readonly label: string;
  readonly options: readonly Option<Value>[];
  readonly value: Value;
  readonly isDisabled?: boolean;
  onChange(value: Value): void;
}

const arrowSteps: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/**
 * One of a few choices, all visible, as a radio group: Tab stops at the selected one, and the arrow keys select.
 * React Aria's ToggleButtonGroup would give the focus to the one that last had it, selected or not.
 */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactNode {
  const { options, isDisabled, onChange } = props;
  const selected = options.findIndex(({ value }) => value === props.value);
  const onKeyDown = (event: KeyboardEvent<HTMLElement>, index: number): void => {
    const step = arrowSteps[event.key];
    if (step === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const next = event.currentTarget.parentElement?.children[(index + step + options.length) % options.length];
    if (!(next instanceof HTMLElement)) return;
    next.focus();
    next.click();
  };
  return (
    <div role="radiogroup" aria-label={props.label} className={styles.group}>
      {options.map(({ value, label }, index) => (
        // biome-ignore lint/a11y/useSemanticElements: a focused input would keep a pasted schema from the page.
        <button
          key={value}
          type="button"
          role="radio"
          aria-checked={index === selected}
          tabIndex={index === Math.max(selected, 0) ? 0 : -1}
          disabled={isDisabled}
          onClick={() => index !== selected && onChange(value)}
          onKeyDown={(event) => onKeyDown(event, index)}
          className={styles.segment}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
