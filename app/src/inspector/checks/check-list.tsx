import type { DocumentPath, Origin } from '@schema-studio/schema';
import { type ReactNode, useRef, useState } from 'react';
import { Menu, MenuItem } from '../../ui/index.ts';
import type { ArgumentContext } from '../form/arguments-form.tsx';
import { attempt, perform } from '../form/attempt.ts';
import { AddButton, Section } from '../form/parts.tsx';
import type { Values } from '../form/use-form.ts';
import { CheckCard, type CheckEntry } from './check-card.tsx';

interface Listed {
  readonly check: Values & { readonly check: string };
  readonly origin: Origin;
}

interface CheckListProps {
  readonly title: string;
  readonly checks: readonly Listed[];
  /** The entries that fit. */
  readonly catalogue: Readonly<Record<string, CheckEntry>>;
  /** The list that new checks go into; undefined where none can be added. */
  readonly path: DocumentPath | undefined;
  startOf(check: string): Values;
  contextFor(values: Values): ArgumentContext;
}

export function CheckList({ title, checks, catalogue, path, startOf, contextFor }: CheckListProps): ReactNode {
  const [added, setAdded] = useState<Listed & { readonly isPending: boolean }>();
  const addButton = useRef<HTMLButtonElement>(null);
  const ownCount = checks.filter(({ origin }) => origin.file === undefined).length;
  const next = { path: [...(path ?? []), ownCount] };
  if (added?.isPending && added.origin.path.at(-1) !== ownCount) {
    const hasLanded = checks.at(-1)?.check.check === added.check.check && Number(added.origin.path.at(-1)) < ownCount;
    setAdded(hasLanded ? undefined : { ...added, origin: next });
  }

  const add = (name: string, list: DocumentPath): void => {
    const check = { check: name, ...startOf(name) };
    setAdded({ check, origin: next, isPending: attempt([{ insert: list, value: check }]) !== undefined });
  };
  const remove = ({ origin }: Listed, isPending: boolean): void => {
    if (isPending || !added?.isPending) setAdded(undefined);
    if (isPending || perform([{ remove: origin.path }])) addButton.current?.focus();
  };
  // A pending card has the key that it will have in the document, so that it keeps the focus as it lands there.
  const keyOf = ({ check, origin }: Listed): string => JSON.stringify([origin, check.check]);

  return (
    <Section title={title}>
      {[...checks, ...(added?.isPending ? [added] : [])].map((one) => {
        const entry = catalogue[one.check.check];
        return (
          entry && (
            <CheckCard
              key={keyOf(one)}
              entry={entry}
              check={one.check}
              origin={one.origin}
              isPending={one === added}
              autoFocus={added !== undefined && keyOf(added) === keyOf(one)}
              contextFor={contextFor}
              onRemove={() => remove(one, one === added)}
            />
          )
        );
      })}
      {path && (
        <Menu trigger={<AddButton ref={addButton}>Add check</AddButton>}>
          {Object.entries(catalogue).map(([name, entry]) => (
            <MenuItem
              key={name}
              label={entry.title}
              description={entry.description.replaceAll('`', '')}
              onAction={() => add(name, path)}
            />
          ))}
        </Menu>
      )}
    </Section>
  );
}
