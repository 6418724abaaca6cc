import type { Notice } from '@schema-studio/engine';
import { counted, formatCount } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { activeDraft } from '../state/drafts.ts';
import { currentSchema, edit, isEditable, shownTable, useStudio } from '../state/index.ts';
import { overrideReading } from '../state/reading.ts';
import { Button } from '../ui/index.ts';
import { followColumns } from './follow-columns.ts';
import { LossList } from './loss-list.tsx';
import styles from './notice-bar.module.css';
import { type Choice, NoticeBar } from './notice-bar.tsx';
import { useWrongCells } from './use-wrong-cells.ts';
import { WrongCells } from './wrong-cells.tsx';

interface Item {
  readonly message: string;
  readonly tone?: 'warning';
  readonly choices?: readonly Choice[];
  readonly details?: ReactNode;
}

const initiallyShown = 2;

const useDismissed = create<{ readonly keys: readonly string[] }>(() => ({ keys: [] }));

const dismiss = (key: string): void => useDismissed.setState(({ keys }) => ({ keys: [...keys, key] }));

function useItems(): Item[] {
  const open = useStudio(currentSchema);
  const table = useStudio(shownTable);
  const outcome = useStudio((state) => state.result?.outcome);
  const document = useStudio((state) => (isEditable(state) ? state.validSchema?.document : undefined));
  const [draft, imported] = [activeDraft(open), open?.imported];

  const withChoices = ({ choices = [], ...notice }: Notice, isOfDraft: boolean): Item => ({
    ...notice,
    choices: choices.flatMap(({ label, edits }) => {
      const rebased = document && (isOfDraft && draft ? followColumns(edits, draft.document, document) : edits);
      return rebased ? { label, run: () => edit(rebased) } : [];
    }),
  });

  const items: Item[] = [];
  if (imported && imported.losses.length > 0) {
    const message = `Imported from ${imported.format}. ${counted(imported.losses.length, 'detail')} could not be imported exactly:`;
    items.push({ tone: 'warning', message, details: <LossList losses={imported.losses} /> });
  } else if (imported) {
    items.push({ message: `Imported from ${imported.format}, with nothing lost.` });
  }
  if (table?.partial) return items;
  for (const { message, choices = [] } of table?.reading.notices ?? []) {
    items.push({ message, choices: choices.map(({ label, read }) => ({ label, run: () => overrideReading(read) })) });
  }
  // `WrongCells` shows that one, with a live count.
  const ofDraft = draft?.notices.filter(({ code }) => code !== 'wrong_values') ?? [];
  items.push(...ofDraft.map((notice) => withChoices(notice, true)));
  items.push(...(outcome?.notices ?? []).map((notice) => withChoices(notice, false)));
  return items;
}

/** The assumptions made in reading, drafting, importing and validating, each with its alternatives. */
export function Notices(): ReactNode {
  const scope = useStudio((state) => `${state.file} ${shownTable(state)?.fileName}`);
  const firstRows = useStudio((state) => state.firstRows);
  const isProvisional = useStudio((state) => currentSchema(state)?.draft?.provisional);
  const dismissed = useDismissed((state) => state.keys);
  const wrongCells = useWrongCells();
  const [showsAll, setShowsAll] = useState(false);

  const unique = new Map<string, Item>();
  for (const item of useItems()) {
    const key = JSON.stringify([scope, item.message]);
    if (!unique.has(key) && !dismissed.includes(key)) unique.set(key, item);
  }
  const needsAttention = ({ choices, tone }: Item): number => Number(Boolean(tone || choices?.length));
  const items = [...unique].sort(([, one], [, other]) => needsAttention(other) - needsAttention(one));
  const shown = showsAll ? items : items.slice(0, initiallyShown);
  if (items.length === 0 && !firstRows && !wrongCells) return null;

  return (
    <section aria-label="Notices" className={styles.list}>
      {firstRows && (
        <NoticeBar
          tone="warning"
          message={
            <>
              <strong>{isProvisional ? 'Provisional draft.' : 'Provisional.'}</strong> Everything shown is based on the
              first {counted(firstRows.rowCount, 'row')}, while the rest is read.
            </>
          }
        />
      )}
      {wrongCells !== undefined && <WrongCells count={wrongCells} />}
      {shown.map(([key, { message, tone, choices, details }], index) => (
        <NoticeBar
          key={key}
          tone={tone}
          message={message}
          choices={choices?.map(({ label, run }) => ({ label, run: () => run() !== false && dismiss(key) }))}
          aside={
            index === initiallyShown - 1 &&
            items.length > initiallyShown && (
              <Button variant="quiet" size="small" aria-expanded={showsAll} onPress={() => setShowsAll(!showsAll)}>
                {showsAll ? 'Fewer' : `${formatCount(items.length - initiallyShown)} more`}
              </Button>
            )
          }
          onDismiss={() => dismiss(key)}
        >
          {details}
        </NoticeBar>
      ))}
    </section>
  );
}
