import type { Fixes } from '@schema-studio/engine';
import { counted, formatCount } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { ValueText } from '../inspector/variants/value-text.tsx';
import { useStudio } from '../state/index.ts';
import { Button } from '../ui/index.ts';
import { canLeaveOut } from './actions.ts';
import styles from './fixes.module.css';

interface ByHandProps {
  readonly fixes: Fixes;
  onShow(): void;
  onLeaveOut(): void;
}

export function ByHand({ fixes: { byHand, valueTable }, onShow, onLeaveOut }: ByHandProps): ReactNode {
  const { rows, examples, canEdit, toLeaveOut, keepsFirst } = byHand;
  const isDisabled = !useStudio(canLeaveOut);
  const these = rows === 1 ? 'this row' : `these ${formatCount(rows)} rows`;
  const sentences = examples.some(({ reason }) => reason)
    ? [`The cells of ${these} cannot be read. Correct the file, or leave ${rows === 1 ? 'it' : 'them'} out.`]
    : [!valueTable && `No repair was found for ${these}.`, canEdit && 'Double-click a cell in the grid to edit it.'];
  return (
    <>
      <div>
        <p>{sentences.filter(Boolean).join(' ')}</p>
        <ul className={styles.changes}>
          {examples.map(({ row, value, reason }, index) => (
            <li key={index} className={reason && styles.reason}>
              Row {formatCount(row)} {reason ?? (value && <ValueText text={value} />)}
            </li>
          ))}
          {rows > examples.length && <li>and {formatCount(rows - examples.length)} more</li>}
        </ul>
      </div>
      <div className={styles.buttons}>
        <Button size="small" onPress={onShow}>
          Show the rows
        </Button>
        {toLeaveOut.length > 0 && (
          <Button size="small" isDisabled={isDisabled} onPress={onLeaveOut}>
            {keepsFirst
              ? `Keep the first of each, leave out ${counted(toLeaveOut.length, 'row')}`
              : `Leave out ${these}`}
          </Button>
        )}
      </div>
    </>
  );
}
