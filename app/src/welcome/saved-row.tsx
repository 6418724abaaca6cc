import { Copy, Download, type LucideIcon, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { SavedSchema, Unreadable } from '../saved/record.ts';
import { formatSavedTime } from '../saved/saved-time.ts';
import { saveFile } from '../ui/save-file.ts';
import { toastFailure } from '../ui/toast.ts';
import styles from './saved-list.module.css';

type Manage = typeof import('../saved/manage.ts');

function manage(failure: string, work: (module: Manage) => Promise<void>): void {
  import('../saved/manage.ts').then(work).catch((error) => toastFailure(failure, error));
}

function open({ id, name }: SavedSchema): void {
  import('../saved/restore.ts')
    .then(({ openSaved }) => openSaved(id))
    .catch((error) => toastFailure(`${name} could not be opened`, error));
}

function remove({ id, name }: SavedSchema | Unreadable): void {
  // The button that has the focus is about to go.
  document.getElementById('saved-heading')?.focus();
  manage(`${name} was not deleted`, ({ deleteSaved }) => deleteSaved(id, name));
}

interface ActionProps {
  readonly icon: LucideIcon;
  readonly verb: string;
  readonly name: string;
  run(): void;
}

/** The kit's icon button would bring its tooltip's code to the first screen. */
function Action({ icon: Icon, verb, name, run }: ActionProps): ReactNode {
  return (
    <button type="button" title={verb} aria-label={`${verb} ${name}`} onClick={run} className={styles.action}>
      <Icon size={15} aria-hidden />
    </button>
  );
}

export function SavedRow({ record }: { readonly record: SavedSchema }): ReactNode {
  const { id, name, file, text, data, savedAt } = record;
  const [isRenaming, setRenaming] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const rename = (typed: string): void => {
    setRenaming(false);
    const wanted = typed.trim();
    if (wanted !== '' && wanted !== name)
      manage(`${name} was not renamed`, ({ renameSaved }) => renameSaved(id, wanted));
  };
  const duplicate = (): void => manage(`${name} was not duplicated`, ({ duplicateSaved }) => duplicateSaved(id));
  return (
    <li className={styles.row}>
      <button ref={opener} type="button" onClick={() => open(record)} className={styles.words}>
        <strong>{name}</strong>
        <span>{data?.name}</span>
        <time dateTime={new Date(savedAt).toISOString()}>{formatSavedTime(savedAt)}</time>
      </button>
      {isRenaming && (
        <input
          // biome-ignore lint/a11y/noAutofocus: it appears because the user asked to type here.
          autoFocus
          aria-label="New name"
          defaultValue={name}
          onFocus={({ target }) => target.select()}
          onBlur={({ target }) => rename(target.value)}
          onKeyDown={(event) => {
            if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
            event.preventDefault();
            if (event.key === 'Escape') event.currentTarget.value = name;
            opener.current?.focus();
          }}
          className={styles.name}
        />
      )}
      <Action icon={Pencil} verb="Rename" name={name} run={() => setRenaming(true)} />
      <Action icon={Copy} verb="Duplicate" name={name} run={duplicate} />
      <Action icon={Download} verb="Download" name={name} run={() => saveFile(file, text)} />
      <Action icon={Trash2} verb="Delete" name={name} run={() => remove(record)} />
    </li>
  );
}

export function UnreadableRow({ item }: { readonly item: Unreadable }): ReactNode {
  const { name, reason, raw } = item;
  const download = (): void => saveFile(`${name}.record.json`, JSON.stringify(raw, undefined, 2));
  return (
    <li className={styles.row}>
      <p className={styles.words}>
        <strong>{name}</strong>
        <span title={reason}>{reason}</span>
      </p>
      <Action icon={Download} verb="Download" name={name} run={download} />
      <Action icon={Trash2} verb="Delete" name={name} run={() => remove(item)} />
    </li>
  );
}
