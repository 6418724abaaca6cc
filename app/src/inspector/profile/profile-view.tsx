import type { Profile } from '@schema-studio/engine';
import { counted, type Field, formatCount, isNested } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import type { QueryState } from '../../state/use-engine-query.ts';
import { Button } from '../../ui/index.ts';
import { Section } from '../form/parts.tsx';
import { FrequentValues } from './frequent-values.tsx';
import { Histogram } from './histogram.tsx';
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

  return (
    <Section title={showsBins ? titles.bins : hasFrequent ? titles.frequent : 'Values'} action={toggle}>
      <div className={styles.profile}>
        {showsBins && (
          <>
            <Histogram field={field} profile={profile} canEdit={canEdit} />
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
        {!showsBins && hasFrequent && <FrequentValues field={field} profile={profile} canEdit={canEdit} />}
        <p className={styles.facts}>{factsOf(profile)}</p>
      </div>
    </Section>
  );
}
