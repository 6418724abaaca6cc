import { type DocumentPath, type Edit, printJson } from '@schema-studio/schema';
import { useState } from 'react';
import { attempt, type Refusal } from './attempt.ts';

export type Values = Readonly<Record<string, unknown>>;

export interface Form {
  /** The document's values, under those that were entered and refused. */
  readonly values: Values;
  /** Why some of `values` are not in the document, and the key to show that at. */
  readonly refusal: (Refusal & { readonly key: string }) | undefined;
  /** `undefined` removes the key. */
  change(key: string, value: unknown): void;
  revert(): void;
}

interface Held {
  readonly changes: Values;
  readonly refusal: NonNullable<Form['refusal']>;
  /** The document's values when these were held; it is noted at the next render. */
  readonly over?: string;
}

/**
 * Edits the keys of the map at `path`. A value that would make the document unsound is held in the form, and is
 * tried again with each later change, since two keys may only be right together. `editsFor` is for a map that needs
 * more than its keys set, such as one that is not in the document yet.
 */
export function useForm(path: DocumentPath, written: object, editsFor?: (changes: Values) => Edit[]): Form {
  const [held, setHeld] = useState<Held>();
  const now = held && printJson(written);
  if (held && held.over === undefined) setHeld({ ...held, over: now });
  else if (held && held.over !== now) setHeld(undefined);

  const write = (changes: Values): Refusal | undefined =>
    attempt(editsFor?.(changes) ?? Object.entries(changes).map(([key, value]) => ({ set: [...path, key], value })));

  return {
    values: { ...written, ...held?.changes },
    refusal: held?.refusal,
    change(key, value) {
      const changes = { ...held?.changes, [key]: value };
      const refusal = write(changes);
      if (!refusal) return setHeld(undefined);
      const { [key]: _own, ...others } = changes;
      const wentAlone = held && Object.keys(others).length > 0 && !write({ [key]: value });
      const left = wentAlone ? others : changes;
      const named = path.every((step, index) => refusal.path[index] === step) ? refusal.path[path.length] : undefined;
      const isNamed = typeof named === 'string' && (named in left || editsFor !== undefined);
      const at = isNamed ? named : wentAlone ? held.refusal.key : key;
      setHeld({ changes: left, refusal: { ...refusal, key: at, span: isNamed ? refusal.span : undefined } });
    },
    revert: () => setHeld(undefined),
  };
}

export const errorAt = ({ refusal }: Form, key: string): string | undefined =>
  refusal?.key === key ? refusal.message : undefined;
