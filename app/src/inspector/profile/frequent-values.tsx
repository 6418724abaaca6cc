import type { Profile } from '@schema-studio/engine';
import {
  digitsOf,
  type Field,
  familyOf,
  formatCount,
  parseTimestamp,
  type Scalar,
  scalarText,
} from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { ToggleButton } from 'react-aria-components';
import { Button, Checkbox } from '../../ui/index.ts';
import { applyOrToast } from '../form/try-edit.ts';
import { parseScalar } from '../form/values.ts';
import styles from './profile.module.css';
import { useValueFilters } from './use-value-filters.ts';

const initiallyShown = 6;

/** Equal for all notations of one value: `1.50` and `1.5`. */
function identity(value: Scalar, field: Field): string {
  const family = familyOf(field);
  const digits =
    family === 'number'
      ? digitsOf(value)
          ?.replace(/(\.\d*?)0*$/, '$1')
          .replace(/\.$/, '')
      : undefined;
  return digits ?? (family === 'datetime' ? parseTimestamp(scalarText(value)) : undefined) ?? scalarText(value);
}

interface FrequentValuesProps {
  readonly field: Field;
  readonly profile: Profile;
  readonly canTick: boolean;
}

/** A click on a value filters the rows. With `canTick`, ticking one puts it into the field's `isin` instead. */
export function FrequentValues({ field, profile, canTick }: FrequentValuesProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const frequent = profile.frequent.flatMap(({ value, count }) => (value === null ? [] : [{ value, count }]));
  const index = field.checks.findIndex(({ check, where }) => check === 'isin' && where === undefined);
  const check = field.checks[index];
  const allowed = check?.check === 'isin' ? check.values : [];
  const toggleFor = useValueFilters();
  const path = [...field.origin.path, 'checks'];
  const positionOf = (value: string): number =>
    allowed.findIndex((one) => identity(one, field) === identity(value, field));

  const allow = (texts: readonly string[]): void => {
    const values = texts.map((text) => parseScalar(text, field.type));
    applyOrToast(
      check
        ? values.map((value) => ({ insert: [...path, index, 'values'], value }))
        : [{ insert: path, value: { check: 'isin', values } }],
    );
  };
  const forbid = (text: string): void => {
    const isOnlyValue = allowed.length === 1 && Object.keys(check ?? {}).length === 2;
    applyOrToast([{ remove: isOnlyValue ? [...path, index] : [...path, index, 'values', positionOf(text)] }]);
  };
  const unticked = frequent.map(({ value }) => value).filter((value) => positionOf(value) < 0);
  const isCut = frequent.length > initiallyShown + 2;

  return (
    <div>
      <ul
        aria-label={canTick ? 'Frequent values: tick those that are allowed' : 'Frequent values'}
        className={styles.values}
      >
        {(isCut && !showsAll ? frequent.slice(0, initiallyShown) : frequent).map(({ value, count }) => {
          const text = (
            <span className={styles.value} title={value}>
              {value.trim() === value && value !== '' ? value : JSON.stringify(value)}
            </span>
          );
          const figures = (
            <>
              <span
                aria-hidden
                className={styles.share}
                style={{ width: `${(100 * count) / (frequent[0]?.count ?? count)}%` }}
              />
              <span className={styles.count}>{formatCount(count)}</span>
            </>
          );
          return (
            <li key={value} data-outside={(check && positionOf(value) < 0) || undefined}>
              {canTick ? (
                <>
                  <Checkbox
                    isSelected={positionOf(value) >= 0}
                    onChange={(isOn) => (isOn ? allow([value]) : forbid(value))}
                  >
                    {text}
                  </Checkbox>
                  {figures}
                </>
              ) : (
                <ToggleButton {...toggleFor({ kind: 'value', value })} className={styles.valueFilter}>
                  {text}
                  {figures}
                </ToggleButton>
              )}
            </li>
          );
        })}
      </ul>
      <div className={styles.links}>
        {isCut && (
          <Button variant="link" size="small" onPress={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer' : `Show ${frequent.length - initiallyShown} more`}
          </Button>
        )}
        {canTick && unticked.length > 1 && frequent.length >= profile.distinct && (
          <Button variant="link" size="small" onPress={() => allow(unticked)}>
            Tick all {frequent.length}
          </Button>
        )}
      </div>
    </div>
  );
}
