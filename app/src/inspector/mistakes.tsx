import { counted, type Diagnostic } from '@schema-studio/schema';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStudio } from '../state/index.ts';
import { Button } from '../ui/index.ts';
import styles from './inspector.module.css';

interface MistakesProps {
  readonly isInForm: boolean;
  onShow(mistake: Diagnostic): void;
}

/** While the text is broken: what is wrong, and the way there. */
export function Mistakes({ isInForm, onShow }: MistakesProps): ReactNode {
  const diagnostics = useStudio(({ loaded }) => loaded?.diagnostics);
  const hasGood = useStudio(({ good }) => good !== undefined);
  const [first, ...others] = diagnostics ?? [];
  if (!first) return null;
  const pause = isInForm ? ', and the form waits until the text is mended' : '';
  return (
    <section aria-label="Mistakes in the YAML" aria-live="polite" className={styles.mistakes}>
      <CircleAlert size={15} aria-hidden />
      <div>
        <p>
          {isInForm && <strong>The YAML has a mistake. </strong>}
          {first.message}
        </p>
        <p className={styles.aside}>
          {others.length > 0 && `And ${counted(others.length, 'other mistake')}. `}
          {hasGood ? `The last good schema stays in force${pause}.` : 'Nothing is checked until it is mended.'}
        </p>
        <Button variant="link" onPress={() => onShow(first)}>
          Go to line {first.line}
        </Button>
      </div>
    </section>
  );
}
