import type { DocumentPath, Edit } from '@schema-studio/schema';
import { type ReactNode, useRef } from 'react';
import type { ArgumentContext } from '../../inspector/form/arguments-form.tsx';
import { AddButton } from '../../inspector/form/parts.tsx';
import { applyOrToast, tryEdit } from '../../inspector/form/try-edit.ts';
import { useCards } from '../../inspector/form/use-cards.ts';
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
  /** The footer of an item's card. */
  children(position: number): ReactNode;
}

/** A chain of transforms, or the steps: to add to, reorder and remove from. */
export function EntryList(props: EntryListProps): ReactNode {
  const { tag, catalogue, items, path, setup } = props;
  const list = useCards(
    tag,
    items.map(({ values }) => values),
  );
  const addButton = useRef<HTMLButtonElement>(null);
  // An item's initial values may come from the engine, and the document may have changed by then.
  const latest = useRef({ ...props, list });
  latest.current = { ...props, list };

  const add = async (name: string): Promise<void> => {
    const values = { [tag]: name, ...(await props.startOf(name)) };
    const now = latest.current;
    const refused = tryEdit([...now.setup, { insert: now.path, value: values }]);
    now.list.add(values, refused && { editError: refused.path.at(-1) === tag ? refused.message : undefined });
  };
  const inherited = items.filter(({ file }) => file !== undefined).length;
  const tryEarlier = (id: number, value: Values): boolean => {
    const at = (index: number): Edit[] => [...setup, { insert: path, value, index }];
    let index = items.length - inherited;
    while (index > 0 && tryEdit(at(index))) index--;
    const isApplied = index > 0 || applyOrToast(at(0));
    if (isApplied) list.markApplied(id);
    return isApplied;
  };

  return (
    <>
      {list.cards.map(({ id, formId, values, pending, autoFocus }, position) => {
        const entry = catalogue[String(values[tag])];
        const [index, isPending] = [Math.min(position, items.length) - inherited, pending !== undefined];
        const change = (edit: Edit): boolean => applyOrToast([...setup, edit]);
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
          if (!isPending && !change({ remove: [...path, index] })) return;
          list.discard(id);
          addButton.current?.focus();
        };
        return (
          entry && (
            <EntryCard
              key={id}
              formId={formId}
              entry={entry}
              values={values}
              path={[...path, index]}
              file={items[position]?.file}
              isPending={isPending}
              editError={pending?.editError}
              autoFocus={autoFocus}
              context={props.context}
              editsFor={editsFor}
              onUp={mover(index - 1)}
              onDown={mover(index + 1)}
              onApplied={() => list.markApplied(id)}
              onTryEarlier={(value) => tryEarlier(id, value)}
              onRemove={remove}
            >
              {!isPending && props.children(position)}
            </EntryCard>
          )
        );
      })}
      <Menu trigger={<AddButton ref={addButton}>{`Add ${tag}`}</AddButton>}>
        {Object.entries(catalogue).map(([name, { title, help }]) => (
          <MenuItem key={name} label={title} description={help} onAction={() => void add(name)} />
        ))}
      </Menu>
    </>
  );
}
