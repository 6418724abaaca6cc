import { counted, formatCount } from '@schema-studio/schema';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import card from '../../inspector/checks/checks.module.css';
import formStyles from '../../inspector/form/form.module.css';
import { Section } from '../../inspector/form/parts.tsx';
import { isStale, useStudio } from '../../state/index.ts';
import { Button, IconButton, Spinner } from '../../ui/index.ts';
import { accept } from '../actions.ts';
import { isUnfilled } from '../target-lines.ts';
import type { MappingModel } from '../use-mapping.ts';
import styles from './forms.module.css';
import { SuggestionCard } from './suggestion-card.tsx';

export function Suggestions({
  model: { suggested, targets, setSuggesting },
}: {
  readonly model: MappingModel;
}): ReactNode {
  const stale = useStudio(isStale);
  if (!suggested) return null;
  const { data: suggestions = [], status, error } = suggested;
  // A chain computed before the last edit could undo that edit, so accepting waits for the next result.
  const isCurrent = status === 'done' && !stale;
  const confident = suggestions.filter(({ isAmbiguous }) => !isAmbiguous);
  const nothing = targets.some(isUnfilled)
    ? 'Nothing in the source looks like the unfilled columns. Link them by hand, or give them an expression or a constant.'
    : 'Every column is filled, and no transform was found that lets more values pass.';
  const left = targets.filter(isUnfilled).length - suggestions.filter(({ from }) => from !== undefined).length;
  const close = <IconButton icon={X} size="small" label="Close the suggestions" onPress={() => setSuggesting(false)} />;
  return (
    <Section title="Suggested" action={close}>
      {error && <p className={formStyles.error}>{error}</p>}
      {suggestions.length === 0 && !error && (
        <p aria-live="polite" className={`${card.quiet} ${styles.waiting}`}>
          {!isCurrent && <Spinner />}
          {isCurrent ? nothing : 'Trying the source’s values…'}
        </p>
      )}
      {confident.length > 1 && (
        <Button variant="primary" isDisabled={!isCurrent} onPress={() => accept(confident, targets)}>
          {confident.length === suggestions.length
            ? 'Accept all'
            : `Accept the ${formatCount(confident.length)} confident matches`}
        </Button>
      )}
      {suggestions.map((one) => (
        <SuggestionCard
          key={JSON.stringify([one.to, one.label])}
          suggestion={one}
          isDisabled={one.from === undefined && !isCurrent}
          onAccept={() => accept([one], targets)}
        />
      ))}
      {suggestions.length > 0 && left > 0 && (
        <p className={card.quiet}>
          That leaves {counted(left, 'column')} unfilled. More may be proposed once these are accepted.
        </p>
      )}
    </Section>
  );
}
