import type { Page } from '@schema-studio/engine';
import { formatCount } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { Button, Dialog, EmptyState } from '../ui/index.ts';
import styles from './rows-dialog.module.css';

interface RowsDialogProps {
  readonly title: string;
  readonly page: Page | undefined;
  readonly error: string | undefined;
  /** The number of all rows, the first one shown, and how many a page has. */
  readonly count: number;
  readonly offset: number;
  readonly size: number;
  onOffset(offset: number): void;
  onClose(): void;
}

/** A page has about this many cells, however wide the file. */
const cellsInPage = 5_000;
const maxCellLength = 300;

export const pageSizeFor = (width: number): number => Math.min(Math.ceil(cellsInPage / Math.max(width, 1)), 100);

/** Rows as their file has them, a page at a time. */
export function RowsDialog({ title, page, error, count, offset, size, onOffset, onClose }: RowsDialogProps): ReactNode {
  const footer = count > size && (
    <>
      <span className={styles.pages}>
        {formatCount(offset + 1)} to {formatCount(Math.min(offset + size, count))} of {formatCount(count)}
      </span>
      <Button isDisabled={offset === 0} onPress={() => onOffset(offset - size)}>
        Previous
      </Button>
      <Button isDisabled={offset + size >= count} onPress={() => onOffset(offset + size)}>
        Next
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="large" footer={footer} onClose={onClose}>
      {page ? (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys scroll it.
        <div tabIndex={0} className={styles.rows}>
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
                    <td key={name} title={cells[index]?.slice(0, maxCellLength)}>
                      {cells[index]?.slice(0, maxCellLength)}
                      {(cells[index]?.length ?? 0) > maxCellLength && '…'}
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
