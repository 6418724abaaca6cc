import { Check, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { typeMarks } from '../../columns/summary.ts';
import { compactJson, oneLine } from '../../grid/cell-text.ts';
import type { SourceUsage } from '../links.ts';
import type { SourceLine } from '../source-lines.ts';
import styles from './board.module.css';

const remarks: Partial<Record<SourceUsage, string>> = {
  unused: 'unused',
  read: 'read by a step',
  kept: 'passes through',
};

interface SourceRowProps {
  readonly line: SourceLine;
  readonly use: SourceUsage;
  readonly isPicked: boolean;
  readonly isOpen: boolean;
}

export function SourceRow({ line, use, isPicked, isOpen }: SourceRowProps): ReactNode {
  const { name, path, type, samples, children, depth } = line;
  const isNested = type === 'list' || type === 'struct' || type === 'map';
  const shown = samples.map(isNested ? compactJson : oneLine).join('  ·  ') || 'empty';
  const isExpanded = children.length > 0 && isOpen;
  return (
    <>
      <span className={styles.tick}>{isPicked && <Check size={10} strokeWidth={3.5} aria-hidden />}</span>
      <span className={styles.named} style={{ paddingLeft: 12 * depth }}>
        <span data-part={children.length > 0 ? 'twisty' : undefined} title={type} className={styles.type}>
          {children.length > 0 && <ChevronRight size={13} aria-hidden />}
          {children.length > 0 ? typeMarks[type].replace(' ', '') : typeMarks[type]}
        </span>
        <span title={path} className={styles.name}>
          {name}
        </span>
      </span>
      <span title={shown} className={styles.samples}>
        {isExpanded && type === 'struct' ? '' : shown}
      </span>
      <span className={styles.remark}>{isExpanded && use === 'unused' ? '' : remarks[use]}</span>
      <span data-part="port" title="Link it to a column" className={styles.port} />
    </>
  );
}
