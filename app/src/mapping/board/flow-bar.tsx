import { counted, formatCount } from '@schema-studio/schema';
import { ChevronRight, ListPlus, WandSparkles } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { isEditable, isStale, useStudio } from '../../state/index.ts';
import { Button, classNames } from '../../ui/index.ts';
import panel from '../../ui/panel.module.css';
import styles from './board.module.css';

interface FlowBarProps {
  readonly showsProblems: boolean;
  onShowProblems(isShown: boolean): void;
  onShowSteps(): void;
  onSuggest(): void;
}

/** The row counts, from the file through each step. */
export function FlowBar(props: FlowBarProps): ReactNode {
  const result = useStudio((state) => state.result);
  const canSuggest = useStudio((state) => isEditable(state) && state.result !== undefined);
  const stale = useStudio(isStale);
  const { steps = [], group_by = [], sort_by = [] } = result?.schema?.mapping ?? {};
  const outcomes = new Map(result?.outcome.steps.map((step) => [JSON.stringify(step.origin), step]));
  const problems = result?.outcome.problems.length ?? 0;
  const stops = [
    ...steps.map(({ step, origin }) => ({ name: step, rows: outcomes.get(JSON.stringify(origin))?.rowsOut })),
    ...(group_by.length > 0 ? [{ name: 'group', rows: result?.outcome.rows.total }] : []),
    ...(sort_by.length > 0 ? [{ name: 'sort', rows: undefined }] : []),
  ];
  return (
    <div className={classNames(panel.bar, styles.flowBar)}>
      <div className={classNames(styles.flow, stale && panel.stale)}>
        {result && <span>{counted(result.outcome.rows.read, 'row')} read</span>}
        {[...stops.entries()].map(([position, { name, rows }]) => (
          <Fragment key={position}>
            <ChevronRight size={14} aria-hidden />
            <span>
              <strong>{name}</strong> {rows !== undefined && formatCount(rows)}
            </span>
          </Fragment>
        ))}
      </div>
      {problems > 0 && (
        <Button variant="quiet" onPress={() => props.onShowProblems(!props.showsProblems)}>
          {props.showsProblems ? 'Hide' : 'Show'} {counted(problems, 'problem')}
        </Button>
      )}
      <Button onPress={props.onShowSteps}>
        <ListPlus size={14} aria-hidden />
        Steps and settings
      </Button>
      <Button isDisabled={!canSuggest} onPress={props.onSuggest}>
        <WandSparkles size={14} aria-hidden />
        Suggest
      </Button>
    </div>
  );
}
