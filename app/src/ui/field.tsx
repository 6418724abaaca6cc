import type { ReactNode } from 'react';
import { Label, Text, VisuallyHidden } from 'react-aria-components';
import styles from './field.module.css';

/** What every labelled control takes. */
export interface FieldProps {
  readonly label: string;
  /** The label is then for screen readers alone. */
  readonly hideLabel?: boolean;
  readonly description?: string;
  readonly error?: string;
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
  readonly className?: string;
}

/** Goes inside one of react-aria's fields, which ties the label and the help to the control. */
export function FieldParts({
  field: { label, hideLabel, description, error },
  children,
}: {
  readonly field: FieldProps;
  readonly children: ReactNode;
}): ReactNode {
  const name = <Label className={styles.label}>{label}</Label>;
  return (
    <>
      {hideLabel ? <VisuallyHidden>{name}</VisuallyHidden> : name}
      {children}
      {(error || description) && (
        <Text slot="description" className={error ? styles.error : styles.description}>
          {error || description}
        </Text>
      )}
    </>
  );
}
