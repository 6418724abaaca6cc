import { type ReactNode, useRef, useState } from 'react';
import { DropArea } from '../../intake/drop-area.tsx';
import { select, shownTable, useStudio } from '../../state/index.ts';
import { EmptyState } from '../../ui/index.ts';
import { link } from '../actions.ts';
import { isUnfilled, type TargetLine } from '../target-lines.ts';
import type { MappingModel } from '../use-mapping.ts';
import styles from './board.module.css';
import { BoardFoot } from './board-foot.tsx';
import { curve, LinkLines } from './link-lines.tsx';
import { noFilter, SideHeading } from './side-heading.tsx';
import { SourceSide } from './source-side.tsx';
import { TargetSide } from './target-side.tsx';
import { useLinkDrag } from './use-link-drag.ts';
import { useShown } from './use-shown.ts';

const toggled = (paths: readonly string[], path: string): string[] =>
  paths.includes(path) ? paths.filter((other) => other !== path) : [...paths, path];

function NoSources({ model: { sourcesQuery, sources } }: { readonly model: MappingModel }): ReactNode {
  const hasData = useStudio((state) => shownTable(state) !== undefined);
  if (!hasData) return <DropArea title="Drop the file to map" />;
  if (sourcesQuery.error)
    return <EmptyState title={`The source cannot be shown. ${sourcesQuery.error}`} tone="error" />;
  if (sources.lines.length > 0) return <EmptyState title="No source fits the filter" />;
  return <EmptyState title={sourcesQuery.status === 'done' ? 'The file has no columns' : 'Looking at the file…'} />;
}

/** The source's tree beside the target's columns, with the links between them. */
export function Board({ model }: { readonly model: MappingModel }): ReactNode {
  const { sources, targets, links, uses } = model;
  const selection = useStudio((state) => state.selection);
  const [left, right] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [sourceFilter, setSourceFilter] = useState(noFilter);
  const [targetFilter, setTargetFilter] = useState(noFilter);
  const [closed, setClosed] = useState<readonly string[]>([]);
  const [picked, setPicked] = useState<readonly string[]>([]);
  const [active, setActive] = useState<string>();
  const [held, setHeld] = useState<string>();
  const { sourceLines, targetLines, placed } = useShown(model, sourceFilter, targetFilter, closed);
  const { drag, start } = useLinkDrag((path, name, isFallback) => {
    const target = targets.find((one) => one.name === name);
    if (target) link(path, target, isFallback);
    setHeld(undefined);
  });

  const hold = (path: string): void => {
    setHeld(path);
    const first = targetLines.find(isUnfilled) ?? targetLines.find(({ name }) => name === selection) ?? targetLines[0];
    if (first) select(first.name);
    right.current?.focus();
  };
  const release = (): void => {
    setHeld(undefined);
    left.current?.focus();
  };
  const choose = (target: TargetLine, isFallback: boolean): void => {
    if (held !== undefined) link(held, target, isFallback);
    release();
  };
  const linking = drag?.path ?? held;
  const [from, to] = [
    sourceLines.findIndex(({ path }) => path === held),
    targetLines.findIndex(({ name }) => name === selection),
  ];
  const drawn = [
    ...placed.map((one) => ({ ...one, isHighlighted: linking === undefined && one.target === selection })),
    ...(from < 0 || to < 0
      ? []
      : [{ source: '', target: '', kind: 'suggested', from, to, isHighlighted: true } as const]),
  ];

  return (
    <section
      aria-label="Links"
      className={styles.board}
      data-linking={linking !== undefined || undefined}
      onKeyDown={({ key }) => key === 'Escape' && held !== undefined && release()}
    >
      <div className={styles.side}>
        <SideHeading
          title="Source"
          openWord="unused"
          openCount={
            sources.lines.filter(({ path, children }) => children.length === 0 && uses.get(path) === 'unused').length
          }
          filter={sourceFilter}
          onChange={setSourceFilter}
        />
        <SourceSide
          scroller={left}
          lines={sourceLines}
          uses={uses}
          linked={new Set(drawn.map((one) => sourceLines[one.from]))}
          active={active}
          held={linking}
          feeding={links.filter(({ target }) => target === selection).map(({ source }) => source)}
          picked={picked}
          closed={sourceFilter.search === '' ? closed : []}
          onActive={setActive}
          onPick={(path) => setPicked(toggled(picked, path))}
          onFold={(path) => setClosed(toggled(closed, path))}
          onHold={hold}
          onDragStart={start}
        />
        {sourceLines.length === 0 && (
          <div className={styles.vacant}>
            <NoSources model={model} />
          </div>
        )}
      </div>
      <LinkLines links={drawn} sources={left} targets={right} />
      <div className={styles.side}>
        <SideHeading
          title="Target"
          openWord="unfilled"
          openCount={targets.filter(isUnfilled).length}
          filter={targetFilter}
          onChange={setTargetFilter}
        />
        <TargetSide
          scroller={right}
          lines={targetLines}
          linked={new Set(drawn.map((one) => targetLines[one.to]))}
          dropTarget={drag?.over}
          onChoose={held === undefined ? undefined : choose}
        />
        {targetLines.length === 0 && (
          <div className={styles.vacant}>
            <EmptyState title={targets.length > 0 ? 'No column fits the filter' : 'No column is declared yet'} />
          </div>
        )}
      </div>
      <BoardFoot
        linking={linking}
        picked={picked.flatMap((path) => sources.find(path) ?? [])}
        onClear={() => setPicked([])}
      />
      {drag && (
        <svg aria-hidden className={styles.band}>
          <path d={curve(...drag.from, ...drag.to)} />
          <circle cx={drag.to[0]} cy={drag.to[1]} r={4} />
        </svg>
      )}
    </section>
  );
}
