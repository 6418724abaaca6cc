import type { Span } from '@schema-studio/schema';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import field from '../ui/field.module.css';
import { classNames } from '../ui/index.ts';
import { useTypedText } from '../ui/use-typed-text.ts';
import styles from './expression-field.module.css';
import { type CompletionCandidate, candidatesOf, matchingCandidates, nameAt } from './expression-help.ts';
import type { ExpressionNames } from './expression-names.ts';

export interface ExpressionFieldProps {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly value: string;
  readonly names: ExpressionNames;
  readonly error?: string;
  /** The part of the text that the error is about. */
  readonly errorSpan?: Span;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  readonly isDisabled?: boolean;
  readonly className?: string;
  /** Called at each keystroke. */
  onChange(text: string): void;
  onBlur?(): void;
}

const maxOptions = 40;

/** An input for one expression. Typing, or the down arrow, lists the names that fit; Enter or Tab takes one. */
export function ExpressionField(props: ExpressionFieldProps): ReactNode {
  const { label, names, error, errorSpan } = props;
  const id = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const nextCaret = useRef<number>(undefined);
  const { text, type, endTyping } = useTypedText(props.value, props.onChange);
  const [popup, setPopup] = useState<{ span: Span; candidates: readonly CompletionCandidate[]; active: number }>();

  useEffect(() => {
    if (props.autoFocus) input.current?.focus();
  }, [props.autoFocus]);
  useLayoutEffect(() => {
    if (nextCaret.current !== undefined) input.current?.setSelectionRange(nextCaret.current, nextCaret.current);
    nextCaret.current = undefined;
    if (popup) list.current?.children[popup.active]?.scrollIntoView({ block: 'nearest' });
  });

  const suggest = ({ value, selectionStart }: HTMLTextAreaElement, isExplicit: boolean): void => {
    const span = nameAt(value, selectionStart);
    const typed = span ? value.slice(span.from, selectionStart) : '';
    const candidates =
      span && (isExplicit || typed !== '') ? matchingCandidates(typed, candidatesOf(names)).slice(0, maxOptions) : [];
    const isComplete =
      !isExplicit && candidates.length === 1 && candidates[0]?.kind !== 'function' && candidates[0]?.label === typed;
    setPopup(span && candidates.length > 0 && !isComplete ? { span, candidates, active: 0 } : undefined);
  };
  const accept = ({ from, to }: Span, { kind, label: name }: CompletionCandidate): void => {
    const isCall = kind === 'function' && text[to] !== '(';
    nextCaret.current = from + name.length + Number(isCall);
    type(`${text.slice(0, from)}${name}${isCall ? '()' : ''}${text.slice(to)}`);
    setPopup(undefined);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const { key, currentTarget } = event;
    const candidate = popup?.candidates[popup.active];
    if (event.nativeEvent.isComposing) return;
    if (popup && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const { length } = popup.candidates;
      setPopup({ ...popup, active: (popup.active + (key === 'ArrowDown' ? 1 : length - 1)) % length });
    } else if (popup && candidate && (key === 'Enter' || (key === 'Tab' && !event.shiftKey)))
      accept(popup.span, candidate);
    else if (popup && key === 'Escape') setPopup(undefined);
    else if ((key === ' ' && event.ctrlKey) || (key === 'ArrowDown' && currentTarget.selectionStart === text.length))
      suggest(currentTarget, true);
    else if (key !== 'Enter') {
      if (/^(Arrow|Home|End)/.test(key)) setPopup(undefined);
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  };

  const name = (
    <label htmlFor={id} className={field.label}>
      {label}
    </label>
  );
  return (
    <div className={classNames(field.field, props.className)} data-disabled={props.isDisabled || undefined}>
      {props.hideLabel ? <VisuallyHidden>{name}</VisuallyHidden> : name}
      <div className={styles.box}>
        <textarea
          ref={input}
          id={id}
          rows={1}
          aria-autocomplete="list"
          aria-haspopup="listbox"
          aria-controls={popup && `${id}-terms`}
          aria-activedescendant={popup && `${id}-${popup.active}`}
          aria-invalid={Boolean(error)}
          aria-describedby={error && `${id}-error`}
          data-invalid={error ? true : undefined}
          spellCheck={false}
          autoCapitalize="off"
          disabled={props.isDisabled}
          placeholder={props.placeholder}
          value={text}
          className={classNames(field.control, field.mono, styles.input)}
          onChange={({ currentTarget }) => {
            type(currentTarget.value);
            suggest(currentTarget, false);
          }}
          onKeyDown={onKeyDown}
          onPointerDown={() => setPopup(undefined)}
          onBlur={() => {
            setPopup(undefined);
            endTyping();
            props.onBlur?.();
          }}
        />
        {error && errorSpan && !popup && (
          <div aria-hidden className={classNames(field.mono, styles.mirror)}>
            {text.slice(0, errorSpan.from)}
            <mark>{text.slice(errorSpan.from, errorSpan.to) || ' '}</mark>
            {text.slice(errorSpan.to)}
          </div>
        )}
        {popup && (
          <div
            ref={list}
            id={`${id}-terms`}
            role="listbox"
            aria-label="Names"
            tabIndex={-1}
            className={styles.candidates}
          >
            {popup.candidates.map((candidate, index) => (
              <div
                key={`${candidate.kind} ${candidate.label} ${candidate.detail}`}
                id={`${id}-${index}`}
                role="option"
                tabIndex={-1}
                aria-selected={index === popup.active}
                className={styles.candidate}
                onPointerDown={(event) => {
                  event.preventDefault();
                  accept(popup.span, candidate);
                }}
              >
                <code>{candidate.kind === 'function' ? candidate.detail : candidate.label}</code>
                {candidate.kind !== 'function' && <span>{candidate.detail}</span>}
                {index === popup.active && candidate.description && <p>{candidate.description.replaceAll('`', '')}</p>}
              </div>
            ))}
          </div>
        )}
      </div>
      {error && (
        <p id={`${id}-error`} className={field.error}>
          {error}
          {errorSpan && <VisuallyHidden elementType="span"> At character {errorSpan.from + 1}.</VisuallyHidden>}
        </p>
      )}
    </div>
  );
}
