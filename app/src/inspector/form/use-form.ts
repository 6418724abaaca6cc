import { type DocumentPath, type Edit, printJson } from '@schema-studio/schema';
import { useLayoutEffect } from 'react';
import { type EditError, tryEdit } from './try-edit.ts';
import { useFormState } from './unfinished.ts';
import { textOf } from './values.ts';

export type Values = Readonly<Record<string, unknown>>;

export interface Form {
  /** The document's values, overlaid with those that were entered and rejected. */
  readonly values: Values;
  /** Why some of `values` are not in the document, and the key to show that at. */
  readonly editError: (EditError & { readonly key: string }) | undefined;
  /** `undefined` removes the key. */
  change(key: string, value: unknown): void;
  /** Tries the refused values again, since the rest of the document may have changed to fit them. */
  retry(): void;
  revert(): void;
}

export interface RejectedInput {
  readonly changes: Values;
  readonly editError: NonNullable<Form['editError']>;
  /** What the document had for these keys. If that changes, as by undo, the rejected input is dropped. */
  readonly over: string;
  /** A sentence that says what the schema applies meanwhile. Undefined for an item that is not in the schema yet. */
  readonly appliedNote: string | undefined;
}

const maxNoteValueLength = 60;

/** Each keystroke that was valid has been written, so typing `30x` leaves 30 in the schema. */
function describeApplied(values: readonly unknown[]): string {
  const texts = values
    .map(textOf)
    .filter((text) => text !== '')
    .map((text) => (text.length > maxNoteValueLength ? `${text.slice(0, maxNoteValueLength)}…` : text));
  if (texts.length === 0) return 'The setting is still empty in the schema.';
  return texts.length === 1
    ? `The last valid value, ${texts[0]}, still applies.`
    : `The last valid values, ${texts.join(' and ')}, still apply.`;
}

interface FormOptions {
  /** For a map that needs more than its keys set, such as one that is not in the document yet. */
  readonly editsFor?: ((changes: Values) => Edit[]) | undefined;
  readonly onWritten?: (() => void) | undefined;
}

/**
 * Edits the keys of the map at `path`. A value that would make the document invalid is held under the form's `id`, even
 * while the form is unmounted. It is retried with each later change, since two keys may only be valid together.
 */
export function useForm(id: string, path: DocumentPath, written: object, options: FormOptions = {}): Form {
  const { editsFor, onWritten } = options;
  const [{ held: stored }, setState] = useFormState(id);
  const writtenAt = (changes: Values): string =>
    printJson(Object.keys(changes).map((key) => (written as Values)[key] ?? null));
  const held = stored && stored.over === writtenAt(stored.changes) ? stored : undefined;
  const revert = (): void => setState({});
  useLayoutEffect(() => {
    if (stored && !held) revert();
  });

  const write = (changes: Values): EditError | undefined => {
    const edits =
      editsFor?.(changes) ?? Object.entries(changes).map(([key, value]) => ({ set: [...path, key], value }));
    const editError = tryEdit(edits);
    if (!editError) onWritten?.();
    return editError;
  };
  const hold = (changes: Values, editError: EditError, fallbackKey: string): void => {
    const named = path.every((step, index) => editError.path[index] === step) ? editError.path[path.length] : undefined;
    const isNamed = typeof named === 'string' && (named in changes || editsFor !== undefined);
    const isNewItem = onWritten !== undefined;
    const appliedNote = isNewItem
      ? undefined
      : describeApplied(Object.keys(changes).map((key) => (written as Values)[key]));
    const message = appliedNote ? `${editError.message} ${appliedNote}` : editError.message;
    const placed = {
      ...editError,
      message,
      key: isNamed ? named : fallbackKey,
      span: isNamed ? editError.span : undefined,
    };
    setState({ held: { changes, editError: placed, over: writtenAt(changes), appliedNote } });
  };

  return {
    values: { ...written, ...held?.changes },
    editError: held?.editError,
    change(key, value) {
      const changes = { ...held?.changes, [key]: value };
      const editError = write(changes);
      if (!editError) return revert();
      const { [key]: _own, ...others } = changes;
      const appliedAlone = held && Object.keys(others).length > 0 && !write({ [key]: value });
      if (appliedAlone) hold(others, editError, held.editError.key);
      else hold(changes, editError, key);
    },
    retry() {
      const changes = held?.changes ?? {};
      const editError = write(changes);
      if (editError) hold(changes, editError, held?.editError.key ?? '');
      else revert();
    },
    revert,
  };
}

export const errorAt = ({ editError }: Form, key: string): string | undefined =>
  editError?.key === key ? editError.message : undefined;
