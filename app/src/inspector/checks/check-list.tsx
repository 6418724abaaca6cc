import type { DocumentPath, Origin } from '@schema-studio/schema';
import { type ReactNode, useRef } from 'react';
import { Menu, MenuItem } from '../../ui/index.ts';
import type { ArgumentContext } from '../form/arguments-form.tsx';
import { AddButton, Section } from '../form/parts.tsx';
import { applyOrToast, tryEdit } from '../form/try-edit.ts';
import { useCards } from '../form/use-cards.ts';
import type { Values } from '../form/use-form.ts';
import { CheckCard, type CheckEntry } from './check-card.tsx';

interface Listed {
  readonly check: Values & { readonly check: string };
  readonly origin: Origin;
}

interface CheckListProps {
  readonly title: string;
  readonly checks: readonly Listed[];
  readonly catalogue: Readonly<Record<string, CheckEntry>>;
  /** The entries that can be added, where not all fit. */
  readonly available?: readonly string[];
  /** The list that new checks go into; undefined where none can be added. */
  readonly path: DocumentPath | undefined;
  startOf(check: string): Values;
  contextFor(values: Values): ArgumentContext;
}

export function CheckList(props: CheckListProps): ReactNode {
  const { title, checks, catalogue, available, path, startOf, contextFor } = props;
  const list = useCards(
    'check',
    checks.map(({ check }) => check),
  );
  const addButton = useRef<HTMLButtonElement>(null);
  const next = { path: [...(path ?? []), checks.filter(({ origin }) => origin.file === undefined).length] };

  const add = (name: string, at: DocumentPath): void => {
    const check = { check: name, ...startOf(name) };
    list.add(check, tryEdit([{ insert: at, value: check }]) && {});
  };

  return (
    <Section title={title}>
      {list.cards.map(({ id, formId, values, pending, autoFocus }, index) => {
        const entry = catalogue[String(values.check)];
        const origin = checks[index]?.origin ?? next;
        const remove = (): void => {
          if (!pending && !applyOrToast([{ remove: origin.path }])) return;
          list.discard(id);
          addButton.current?.focus();
        };
        return (
          entry && (
            <CheckCard
              key={id}
              formId={formId}
              entry={entry}
              check={values}
              origin={origin}
              isPending={pending !== undefined}
              autoFocus={autoFocus}
              contextFor={contextFor}
              onApplied={() => list.markApplied(id)}
              onRemove={remove}
            />
          )
        );
      })}
      {path && (
        <Menu
          trigger={
            <AddButton ref={addButton} data-part="add-check">
              Add check
            </AddButton>
          }
        >
          {Object.entries(catalogue)
            .filter(([name]) => available?.includes(name) ?? true)
            .map(([name, entry]) => (
              <MenuItem key={name} label={entry.title} description={entry.help} onAction={() => add(name, path)} />
            ))}
        </Menu>
      )}
    </Section>
  );
}
