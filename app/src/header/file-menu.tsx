import { counted } from '@schema-studio/schema';
import { ChevronDown, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { chooseFiles } from '../intake/take-files.ts';
import { chooseSecondTable, closeData, shownTable, useStudio } from '../state/index.ts';
import { closeSecondTable, showSecondTable } from '../state/tables.ts';
import { Button, classNames, IconButton, Popover } from '../ui/index.ts';
import styles from './file-menu.module.css';
import header from './header.module.css';
import { readingSummary } from './read-labels.ts';
import { ReadingPanel } from './reading-panel.tsx';

function SecondTables({ onShow }: { onShow(name: string): void }): ReactNode {
  const tables = useStudio((state) => state.tables);
  return (
    <section className={styles.section}>
      <div className={styles.row}>
        <div>
          <h2>Second tables</h2>
          <p className={styles.muted}>Foreign keys, joins and patches refer to these by name.</p>
        </div>
        <Button variant="link" aria-label="Add a second table" onPress={() => void chooseSecondTable()}>
          Add…
        </Button>
      </div>
      {Object.entries(tables).map(([name, { table }]) => (
        <div key={name} className={styles.row}>
          <p className={styles.grows}>
            <code>{name}</code>{' '}
            <span className={styles.muted}>
              {table.fileName} · {counted(table.rowCount, 'row')}
            </span>
          </p>
          <Button variant="link" aria-label={`Show the rows of ${name}`} onPress={() => onShow(name)}>
            Show rows
          </Button>
          <IconButton icon={X} size="small" label={`Close ${name}`} onPress={() => closeSecondTable(name)} />
        </div>
      ))}
    </section>
  );
}

export function FileMenu(): ReactNode {
  const table = useStudio(shownTable);
  const data = useStudio((state) => (state.firstRows ? undefined : state.data));
  const facts = table && [...readingSummary(table.reading), ...(table.partial ? [] : [counted(table.rowCount, 'row')])];
  return (
    <Popover
      label="Data files"
      className={styles.panel}
      trigger={
        <Button className={classNames(header.opener, header.file)}>
          <span className={header.clipped}>
            {table?.fileName ?? 'No data file'}
            {facts && <span className={header.muted}> · {facts.join(' · ')}</span>}
          </span>
          <ChevronDown size={14} aria-hidden />
        </Button>
      }
    >
      {(close) => {
        const closing = (action: () => void) => (): void => {
          close();
          action();
        };
        return (
          <>
            {data && <ReadingPanel data={data} />}
            <SecondTables onShow={(name) => closing(() => showSecondTable(name))()} />
            <section className={styles.section}>
              <div className={styles.row}>
                <Button onPress={closing(chooseFiles)}>{table ? 'Check another file…' : 'Open a data file…'}</Button>
                {table && (
                  <Button variant="quiet" onPress={closing(closeData)}>
                    Close the file
                  </Button>
                )}
              </div>
            </section>
          </>
        );
      }}
    </Popover>
  );
}
