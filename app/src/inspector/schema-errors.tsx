import { counted, type Diagnostic } from '@schema-studio/schema';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStudio } from '../state/index.ts';
import { Button } from '../ui/index.ts';
import styles from './inspector.module.css';

interface SchemaErrorsProps {
  readonly isInForm: boolean;
  onShow(diagnostic: Diagnostic): void;
}

/** The first error in the YAML, with a link to its line. */
export function SchemaErrors({ isInForm, onShow }: SchemaErrorsProps): ReactNode {
  const diagnostics = useStudio(({ loaded }) => loaded?.diagnostics);
  const hasValidSchema = useStudio(({ validSchema }) => validSchema !== undefined);
  const [first, ...others] = diagnostics ?? [];
  if (!first) return null;
  const pause = isInForm ? ', and the form is locked until the YAML is fixed' : '';
  return (
    <section aria-label="Errors in the YAML" aria-live="polite" className={styles.schemaErrors}>
      <CircleAlert size={15} aria-hidden />
      <div>
        <p>
          {isInForm && <strong>The YAML has an error. </strong>}
          {first.message}
        </p>
        <p className={styles.aside}>
          {others.length > 0 && `And ${counted(others.length, 'other error')}. `}
          {hasValidSchema ? `The last valid schema still applies${pause}.` : 'Nothing is checked until it is fixed.'}
        </p>
        <Button variant="link" onPress={() => onShow(first)}>
          Go to line {first.line}
        </Button>
      </div>
    </section>
  );
}
