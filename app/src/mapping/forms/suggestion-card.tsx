import type { FieldSuggestion } from '@schema-studio/engine';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import card from '../../inspector/checks/checks.module.css';
import { Button } from '../../ui/index.ts';
import styles from './forms.module.css';

interface SuggestionCardProps {
  readonly suggestion: FieldSuggestion;
  /** Omits the field's name, for use in that field's own form. */
  readonly isInField?: boolean;
  readonly isDisabled: boolean;
  onAccept(): void;
}

export function SuggestionCard({ suggestion, isInField, isDisabled, onAccept }: SuggestionCardProps): ReactNode {
  const { to, from, label, reason } = suggestion;
  const name = isInField ? label : from === undefined ? `${to}: ${label}` : `${from} to ${to}`;
  return (
    <article aria-label={`Suggestion: ${name}`} className={card.suggestion}>
      <h4 className={styles.pairing}>
        {from}
        {from !== undefined && <ArrowRight size={13} role="img" aria-label="to" />}
        {isInField ? label : to}
      </h4>
      <Button variant="link" isDisabled={isDisabled} onPress={onAccept}>
        Accept
      </Button>
      {label && !isInField && <div className={styles.doing}>{label}.</div>}
      <p>{reason}</p>
    </article>
  );
}
