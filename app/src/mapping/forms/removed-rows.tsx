import { counted, formatCount } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { oneLine } from '../../grid/cell-text.ts';
import { useEngineQuery } from '../../state/index.ts';
import { Button, Dialog, EmptyState } from '../../ui/index.ts';
import styles from './forms.module.css';

interface RemovedRowsProps {
  readonly title: string;
  /** Its index among the steps of the outcome. */
  readonly step: number;
  readonly count: number;
  /** How many columns the file has. */
  readonly width: number;
  onClose(): void;
}

/** A page has about this many cells, however wide the file. */
const cellsInPage = 5_000;

/** The rows that a step removed, as the file has them. */
export function RemovedRows({ title, step, count, onClose, width }: RemovedRowsProps): ReactNode {
  const [offset, setOffset] = useState(0);
  const size = Math.min(Math.ceil(cellsInPage / Math.max(width, 1)), 100);
  const { data: page, error } = useEngineQuery('removedRows', [step, offset, size], 'now');
  const footer = count > size && (
    <>
      <span className={styles.pages}>
        {formatCount(offset + 1)} to {formatCount(Math.min(offset + size, count))} of {formatCount(count)}
      </span>
      <Button isDisabled={offset === 0} onPress={() => setOffset(offset - size)}>
        Previous
      </Button>
      <Button isDisabled={offset + size >= count} onPress={() => setOffset(offset + size)}>
        Next
      </Button>
    </>
  );
  return (
    <Dialog title={`${title}: ${counted(count, 'row')} removed`} size="large" footer={footer} onClose={onClose}>
      {page ? (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys scroll it.
        <div tabIndex={0} className={styles.removed}>
          <table>
            <thead>
              <tr>
                <th scope="col">row</th>
                {page.columns.map((name) => (
                  <th key={name} scope="col">
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {[...page.rows.entries()].map(([position, { row, cells }]) => (
                <tr key={position}>
                  <th scope="row">{formatCount(row)}</th>
                  {page.columns.map((name, index) => (
                    <td key={name} title={oneLine(cells[index] ?? '')}>
                      {oneLine(cells[index] ?? '')}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      ) : (
        <EmptyState title={error ?? 'Fetching the rows…'} tone={error ? 'error' : undefined} />
      )}
    </Dialog>
  );
}
