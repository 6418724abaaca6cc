// What has been entered in a form and is not in the document. It is kept here so that it outlives the form.
import { allFields } from '@schema-studio/schema';
import { createContext, use, useCallback } from 'react';
import { create } from 'zustand';
import { currentSchema, useStudio, type View } from '../../state/store.ts';
import { nameAfter } from '../selection.ts';
import type { Card } from './cards.ts';
import type { RejectedInput } from './use-form.ts';

/** Where a form is shown. */
export interface FormScope {
  readonly view: View;
  /** Null for the whole table or mapping. */
  readonly column: string | null;
}

interface Contents {
  /** A form's refused values. */
  readonly held?: RejectedInput;
  /** A list's cards, of which the pending ones are unfinished. */
  readonly cards?: readonly Card[];
}

export interface FormState extends FormScope, Contents {
  /** The open schema's key. */
  readonly schema: string | undefined;
  /** Tells the forms and lists of one scope apart. */
  readonly id: string;
}

export const FormScopeContext = createContext<FormScope>({ view: 'checks', column: null });

export const useFormStates = create<{ readonly states: readonly FormState[] }>(() => ({ states: [] }));

export const isUnfinished = ({ held, cards = [] }: FormState): boolean =>
  held !== undefined || cards.some(({ pending }) => pending);

/** The unfinished forms of the current schema, except those of columns that have been removed. */
export function useUnfinishedForms(): FormState[] {
  const states = useFormStates((state) => state.states);
  const key = useStudio((state) => currentSchema(state)?.key);
  const schema = useStudio((state) => state.validSchema?.schema);
  const columns = useStudio((state) => state.result?.outcome.columns);
  const exists = (name: string | null): boolean =>
    name === null || [...allFields(schema?.columns ?? []), ...(columns ?? [])].some((one) => one.name === name);
  return states.filter((one) => one.schema === key && isUnfinished(one) && exists(one.column));
}

/** The id of the form on a list's card. */
export const cardFormId = (list: string, { id }: Card): string => `${list}/${id}`;

/** Like `useState`, for the form or list that has this id in the surrounding scope. */
export function useFormState(id: string): [Contents, (contents: Contents) => void] {
  const { view, column } = use(FormScopeContext);
  const schema = useStudio((state) => currentSchema(state)?.key);
  const isInScope = useCallback(
    (one: FormState) => one.schema === schema && one.view === view && one.column === column,
    [schema, view, column],
  );
  const own = useFormStates(({ states }) => states.find((one) => isInScope(one) && one.id === id));
  const set = (contents: Contents): void => {
    const cardIds = contents.cards?.map((card) => cardFormId(id, card));
    const isReplaced = (one: FormState): boolean =>
      isInScope(one) && (one.id === id || (one.id.startsWith(`${id}/`) && !cardIds?.includes(one.id)));
    const added = contents.held || contents.cards?.length ? [{ schema, view, column, id, ...contents }] : [];
    useFormStates.setState(({ states }) => ({ states: [...states.filter((one) => !isReplaced(one)), ...added] }));
  };
  return [own ?? {}, set];
}

/** Keeps form states attached to a column that is renamed. */
export function startTrackingRenames(): void {
  useStudio.subscribe((now, before) => {
    const [next, last, schema] = [now.validSchema?.schema, before.validSchema?.schema, currentSchema(now)?.key];
    if (!next || !last || next === last || schema !== currentSchema(before)?.key) return;
    const { states } = useFormStates.getState();
    const renames = new Map<string | null, string>();
    for (const column of new Set(states.filter(isUnfinished).map((one) => one.column))) {
      const name = column === null ? null : nameAfter(last, next, column);
      if (name !== null && name !== column) renames.set(column, name);
    }
    if (renames.size === 0) return;
    const taken = new Set<string | null>(renames.values());
    useFormStates.setState({
      states: states.flatMap((one) => {
        if (one.schema !== schema) return one;
        return taken.has(one.column) ? [] : { ...one, column: renames.get(one.column) ?? one.column };
      }),
    });
  });
}
