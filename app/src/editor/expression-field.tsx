import type { Span } from '@schema-studio/schema';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import field from '../ui/field.module.css';
import { classNames } from '../ui/index.ts';
import { useTypedText } from '../ui/use-typed-text.ts';
import styles from './expression-field.module.css';
import { nameAt, type Term, termsLike, termsOf } from './expression-help.ts';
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

const mostOffered = 40;

/** An input for one expression. Typing, or the down arrow, lists the names that fit; Enter or Tab takes one. */
export function ExpressionField(props: ExpressionFieldProps): ReactNode {
  const { label, names, error, errorSpan } = props;
  const id = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const nextCaret = useRef<number>(undefined);
  const { text, type, settle } = useTypedText(props.value, props.onChange);
  const [offer, setOffer] = useState<{ span: Span; terms: readonly Term[]; active: number }>();

  useEffect(() => {
    if (props.autoFocus) input.current?.focus();
  }, [props.autoFocus]);
  useLayoutEffect(() => {
    if (nextCaret.current !== undefined) input.current?.setSelectionRange(nextCaret.current, nextCaret.current);
    nextCaret.current = undefined;
    if (offer) list.current?.children[offer.active]?.scrollIntoView({ block: 'nearest' });
  });

  const suggest = ({ value, selectionStart }: HTMLTextAreaElement, isAsked: boolean): void => {
    const span = nameAt(value, selectionStart);
    const typed = span ? value.slice(span.from, selectionStart) : '';
    const terms = span && (isAsked || typed !== '') ? termsLike(typed, termsOf(names)).slice(0, mostOffered) : [];
    const isComplete = !isAsked && terms.length === 1 && terms[0]?.kind !== 'function' && terms[0]?.label === typed;
    setOffer(span && terms.length > 0 && !isComplete ? { span, terms, active: 0 } : undefined);
  };
  const accept = ({ from, to }: Span, { kind, label: name }: Term): void => {
    const isCall = kind === 'function' && text[to] !== '(';
    nextCaret.current = from + name.length + Number(isCall);
    type(`${text.slice(0, from)}${name}${isCall ? '()' : ''}${text.slice(to)}`);
    setOffer(undefined);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const { key, currentTarget } = event;
    const term = offer?.terms[offer.active];
    if (event.nativeEvent.isComposing) return;
    if (offer && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const { length } = offer.terms;
      setOffer({ ...offer, active: (offer.active + (key === 'ArrowDown' ? 1 : length - 1)) % length });
    } else if (offer && term && (key === 'Enter' || (key === 'Tab' && !event.shiftKey))) accept(offer.span, term);
    else if (offer && key === 'Escape') setOffer(undefined);
    else if ((key === ' ' && event.ctrlKey) || (key === 'ArrowDown' && currentTarget.selectionStart === text.length))
      suggest(currentTarget, true);
    else if (key !== 'Enter') {
      if (/^(Arrow|Home|End)/.test(key)) setOffer(undefined);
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
          aria-controls={offer && `${id}-terms`}
          aria-activedescendant={offer && `${id}-${offer.active}`}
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
          onPointerDown={() => setOffer(undefined)}
          onBlur={() => {
            setOffer(undefined);
            settle();
            props.onBlur?.();
          }}
        />
        {error && errorSpan && !offer && (
          <div aria-hidden className={classNames(field.mono, styles.mirror)}>
            {text.slice(0, errorSpan.from)}
            <mark>{text.slice(errorSpan.from, errorSpan.to) || ' '}</mark>
            {text.slice(errorSpan.to)}
          </div>
        )}
        {offer && (
          <div ref={list} id={`${id}-terms`} role="listbox" aria-label="Names" tabIndex={-1} className={styles.terms}>
            {offer.terms.map((term, index) => (
              <div
                key={`${term.kind} ${term.label} ${term.detail}`}
                id={`${id}-${index}`}
                role="option"
                tabIndex={-1}
                aria-selected={index === offer.active}
                className={styles.term}
                onPointerDown={(event) => {
                  event.preventDefault();
                  accept(offer.span, term);
                }}
              >
                <code>{term.kind === 'function' ? term.detail : term.label}</code>
                {term.kind !== 'function' && <span>{term.detail}</span>}
                {index === offer.active && term.description && <p>{term.description.replaceAll('`', '')}</p>}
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
