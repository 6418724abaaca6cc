import type { DocumentPath, Edit } from '@schema-studio/schema';
import { type ReactNode, useRef, useState } from 'react';
import type { ArgumentContext } from '../../inspector/form/arguments-form.tsx';
import { attempt, perform } from '../../inspector/form/attempt.ts';
import { AddButton } from '../../inspector/form/parts.tsx';
import type { Values } from '../../inspector/form/use-form.ts';
import { Menu, MenuItem } from '../../ui/index.ts';
import { type Entry, EntryCard } from './entry-card.tsx';

interface EntryListProps {
  /** The key that names an item's entry, and what an item is called. */
  readonly tag: 'transform' | 'step';
  readonly catalogue: Readonly<Record<string, Entry>>;
  /** Those of a base come first, with its `file`. */
  readonly items: readonly { readonly values: Values; readonly file?: string | undefined }[];
  /** The list in this document, and the edits that must come before any to it. */
  readonly path: DocumentPath;
  readonly setup: readonly Edit[];
  readonly context: ArgumentContext;
  startOf(name: string): Values | Promise<Values>;
  /** What stands at the foot of an item's card. */
  children(position: number): ReactNode;
}

interface Added {
  readonly values: Values;
  readonly position: number;
  readonly isPending: boolean;
  readonly refusal: string | undefined;
}

/** A chain of transforms, or the steps: to add to, reorder and remove from. */
export function EntryList(props: EntryListProps): ReactNode {
  const { tag, catalogue, items, path, setup } = props;
  const [added, setAdded] = useState<Added>();
  const addButton = useRef<HTMLButtonElement>(null);
  // An item's start may come from the engine, and the document may have changed by then.
  const latest = useRef(props);
  latest.current = props;
  if (added?.isPending && added.position !== items.length) {
    const hasLanded = items[added.position]?.values[tag] === added.values[tag];
    setAdded(hasLanded ? undefined : { ...added, position: items.length });
  }

  const add = async (name: string): Promise<void> => {
    const values = { [tag]: name, ...(await props.startOf(name)) };
    const now = latest.current;
    const refused = attempt([...now.setup, { insert: now.path, value: values }]);
    const refusal = refused?.path.at(-1) === tag ? refused.message : undefined;
    setAdded({ values, position: now.items.length, isPending: refused !== undefined, refusal });
  };
  const inherited = items.filter(({ file }) => file !== undefined).length;
  const tryEarlier = (value: Values): void => {
    const at = (index: number): Edit[] => [...setup, { insert: path, value, index }];
    let index = items.length - inherited;
    while (index > 0 && attempt(at(index))) index--;
    if (index > 0 || perform(at(0)))
      setAdded({ values: value, position: inherited + index, isPending: false, refusal: undefined });
  };
  const all = [...items, ...(added?.isPending ? [{ values: added.values, file: undefined }] : [])];

  return (
    <>
      {all.map(({ values, file }, position) => {
        const name = String(values[tag]);
        const entry = catalogue[name];
        const [index, isPending] = [position - inherited, position === items.length];
        const change = (edit: Edit): boolean => {
          // A refusal was for the list as it stood.
          setAdded(added?.isPending && !added.refusal ? added : undefined);
          return perform([...setup, edit]);
        };
        const mover = (to: number): (() => void) | undefined =>
          isPending || index < 0 || to < 0 || to >= items.length - inherited
            ? undefined
            : () => change({ move: path, from: index, to });
        const editsFor = (changes: Values): Edit[] => [
          ...setup,
          ...(isPending
            ? [{ insert: path, value: { ...values, ...changes } }]
            : Object.entries(changes).map(([key, value]) => ({ set: [...path, index, key], value }))),
        ];
        const remove = (): void => {
          if (isPending) setAdded(undefined);
          if (isPending || change({ remove: [...path, index] })) addButton.current?.focus();
        };
        // A card keeps its key, and so the focus, as it lands in the document and as it moves.
        const earlier = all.slice(0, position).filter((other) => other.values[tag] === name).length;
        return (
          entry && (
            <EntryCard
              key={`${name} ${earlier}`}
              entry={entry}
              values={values}
              path={[...path, index]}
              file={file}
              isPending={isPending}
              refusal={isPending ? added?.refusal : undefined}
              autoFocus={added?.position === position}
              context={props.context}
              editsFor={editsFor}
              onUp={mover(index - 1)}
              onDown={mover(index + 1)}
              onTryEarlier={tryEarlier}
              onRemove={remove}
            >
              {!isPending && props.children(position)}
            </EntryCard>
          )
        );
      })}
      <Menu trigger={<AddButton ref={addButton}>{`Add ${tag}`}</AddButton>}>
        {Object.entries(catalogue).map(([name, { title, description }]) => (
          <MenuItem
            key={name}
            label={title}
            description={description.replaceAll('`', '')}
            onAction={() => void add(name)}
          />
        ))}
      </Menu>
    </>
  );
}
