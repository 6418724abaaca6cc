import { formatCount } from '@schema-studio/schema';
import { type ReactNode, useMemo, useState } from 'react';
import { useStudio } from '../state/index.ts';
import { classNames } from '../ui/index.ts';
import panel from '../ui/panel.module.css';
import { AddColumn } from './add-column.tsx';
import { columnNodes, visibleNodes } from './column-nodes.ts';
import { ColumnTree } from './column-tree.tsx';
import styles from './columns.module.css';

export function ColumnsPanel(): ReactNode {
  const schema = useStudio((state) => state.validSchema?.schema);
  const result = useStudio((state) => state.result);
  const [search, setSearch] = useState('');
  const nodes = useMemo(() => {
    const sources = result?.table.columns.map(({ name }) => name) ?? [];
    return columnNodes(schema, result && { outcome: result.outcome, checked: result.schema, sources });
  }, [schema, result]);
  const findsNothing = search !== '' && visibleNodes(nodes, () => true, search).length === 0;
  return (
    <section aria-label="Columns" className={classNames(panel.panel, styles.panel)}>
      <div className={panel.bar}>
        <h2>Columns</h2>
        <span className={panel.note}>{formatCount(nodes.length)}</span>
        <input
          type="search"
          aria-label="Filter the columns"
          placeholder="Filter…"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          className={styles.search}
        />
      </div>
      <ColumnTree nodes={nodes} search={search} />
      <div className={styles.foot}>
        {findsNothing && <p>No column has that in its name.</p>}
        <AddColumn nodes={nodes} />
      </div>
    </section>
  );
}
