import type { Profile } from '@schema-studio/engine';
import { columnChecks, counted, type Field, fitsField, formatCount, isNested } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { useStudio } from '../../state/index.ts';
import type { QueryState } from '../../state/use-engine-query.ts';
import { Button } from '../../ui/index.ts';
import { Section } from '../form/parts.tsx';
import { FrequentValues } from './frequent-values.tsx';
import { Histogram, rangeAxisOf } from './histogram.tsx';
import styles from './profile.module.css';

interface ProfileViewProps {
  readonly field: Field;
  readonly query: QueryState<Profile>;
  readonly canEdit: boolean;
}

function factsOf({ distinct, empty, unconverted, estimated }: Profile): string {
  const facts = [
    `${estimated ? 'about ' : ''}${formatCount(distinct)} distinct`,
    empty > 0 && `${formatCount(empty)} empty`,
    unconverted > 0 && `${formatCount(unconverted)} of another type`,
  ];
  return facts.filter(Boolean).join(' · ');
}

export function ProfileView({ field, query: { data: profile, status, error }, canEdit }: ProfileViewProps): ReactNode {
  const [chosen, setChosen] = useState<'bins' | 'frequent'>();
  const column = useStudio((state) => state.selection);
  // The column and the view in which clicks set a check. In any other, they filter.
  const [setting, setSetting] = useState<string>();
  if (error) return <p className={styles.facts}>No profile could be made: {error}</p>;
  if (!profile) return status === 'running' && <div aria-busy className={styles.waiting} />;
  const { bins, binsOf, frequent, min, max, median, estimated } = profile;
  const [hasBins, hasFrequent] = [bins.length > 0, frequent.some(({ value }) => value !== null)];
  const isLengths = binsOf === 'lengths';
  const prefersBins = chosen ? chosen === 'bins' : field.type !== 'string' && field.type !== 'boolean';
  const showsBins = hasBins && (prefersBins || !hasFrequent);
  const titles = { bins: isLengths ? 'Lengths' : 'Histogram', frequent: 'Frequent values' };
  const other = showsBins ? 'frequent' : 'bins';
  const toggle = hasBins && hasFrequent && (
    <Button variant="link" size="small" onPress={() => setChosen(other)}>
      {titles[other]}
    </Button>
  );
  const view = `${showsBins} ${column}`;
  const canSetCheck =
    canEdit &&
    (showsBins ? rangeAxisOf(field, profile) !== undefined : hasFrequent && fitsField(columnChecks.isin, field));
  const setsCheck = canSetCheck && setting === view;
  const words = showsBins
    ? { filter: 'Click a bar to filter.', start: 'Set a range', set: 'Drag over the values that are allowed.' }
    : { filter: 'Click a value to filter.', start: 'Choose allowed values', set: 'Tick the values that are allowed.' };

  return (
    <Section title={showsBins ? titles.bins : hasFrequent ? titles.frequent : 'Values'} action={toggle}>
      <div className={styles.profile}>
        {showsBins && (
          <>
            <Histogram field={field} profile={profile} setsCheck={setsCheck} />
            <p className={styles.axis}>
              <span>{isLengths ? bins[0]?.from : `min ${min}`}</span>
              {!isLengths && median !== undefined && median.length <= 10 && (
                <span>
                  median {estimated && 'about '}
                  {median}
                </span>
              )}
              <span>
                {isLengths ? counted(Number(bins.at(-1)?.to), isNested(field) ? 'item' : 'character') : `max ${max}`}
              </span>
            </p>
          </>
        )}
        {!showsBins && hasFrequent && <FrequentValues field={field} profile={profile} canTick={setsCheck} />}
        <p className={styles.facts}>{factsOf(profile)}</p>
        {(showsBins || hasFrequent) && (
          <div className={styles.foot}>
            <p className={styles.facts}>{setsCheck ? words.set : words.filter}</p>
            {canSetCheck && (
              <Button variant="link" size="small" onPress={() => setSetting(setsCheck ? undefined : view)}>
                {setsCheck ? 'Done' : words.start}
              </Button>
            )}
          </div>
        )}
      </div>
    </Section>
  );
}
