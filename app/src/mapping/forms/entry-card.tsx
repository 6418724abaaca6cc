import { type Argument, argumentsOf, type DocumentPath, type Edit, type StepEntry } from '@schema-studio/schema';
import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import card from '../../inspector/checks/checks.module.css';
import { UnfinishedActions, UnfinishedMark } from '../../inspector/checks/unfinished-parts.tsx';
import { type ArgumentContext, ArgumentsForm } from '../../inspector/form/arguments-form.tsx';
import formStyles from '../../inspector/form/form.module.css';
import { Lock } from '../../inspector/form/parts.tsx';
import { useCardFocus } from '../../inspector/form/use-cards.ts';
import { useForm, type Values } from '../../inspector/form/use-form.ts';
import { Button, IconButton } from '../../ui/index.ts';
import styles from './forms.module.css';

export type Entry = StepEntry;

interface EntryCardProps {
  readonly formId: string;
  readonly entry: Entry;
  readonly values: Values;
  readonly path: DocumentPath;
  /** The base that it is written in, where it cannot be edited here. */
  readonly file?: string | undefined;
  /** A pending item is not in the document until its arguments are valid. */
  readonly isPending: boolean;
  /** Why it is not allowed at this position, whatever its arguments. */
  readonly editError?: string | undefined;
  readonly autoFocus: boolean;
  readonly context: ArgumentContext;
  readonly children: ReactNode;
  editsFor(changes: Values): Edit[];
  /** A pending one has been put in the document. */
  onApplied(): void;
  readonly onUp: (() => void) | undefined;
  readonly onDown: (() => void) | undefined;
  /** For one that does not fit the end of the list. */
  onTryEarlier(values: Values): boolean;
  onRemove(): void;
}

/** A transform or a step, with the form that its catalogue entry gives. */
export function EntryCard(props: EntryCardProps): ReactNode {
  const { entry, isPending, autoFocus, file, onUp, onDown } = props;
  const form = useForm(props.formId, props.path, props.values, {
    editsFor: props.editsFor,
    onWritten: isPending ? props.onApplied : undefined,
  });
  const article = useRef<HTMLElement>(null);
  useCardFocus(article, autoFocus);

  const args = argumentsOf(entry.args);
  const isRefused = ({ name }: Argument): boolean => name === form.editError?.key;
  const editError = form.editError ? !args.some(isRefused) && form.editError.message : props.editError;
  const isUnfinished = isPending || form.editError !== undefined;

  return (
    <article ref={article} aria-label={entry.title} data-unfinished={isUnfinished || undefined} className={card.card}>
      <header className={styles.cardHead}>
        <h4 title={entry.help}>{entry.title}</h4>
        {isUnfinished && <UnfinishedMark />}
        {(onUp ?? onDown) && (
          <>
            <IconButton icon={ArrowUp} size="small" label="Move earlier" isDisabled={!onUp} onPress={onUp} />
            <IconButton icon={ArrowDown} size="small" label="Move later" isDisabled={!onDown} onPress={onDown} />
          </>
        )}
        {file === undefined && (
          <IconButton icon={X} size="small" label={`Remove ${entry.title}`} onPress={props.onRemove} />
        )}
      </header>
      {isPending && !editError && <p className={card.quiet}>{entry.help}</p>}
      {editError && (
        <p role="alert" className={formStyles.error}>
          {editError}
        </p>
      )}
      {editError && isPending && (
        <Button
          variant="link"
          className={formStyles.add}
          onPress={() => props.onTryEarlier(form.values) && form.revert()}
        >
          Put it earlier, where it fits
        </Button>
      )}
      {args.length > 0 && (
        <Lock isLocked={file !== undefined}>
          <ArgumentsForm args={args} form={form} {...props.context} />
        </Lock>
      )}
      <UnfinishedActions form={form} isPending={isPending} isRefused={props.editError !== undefined} />
      {file !== undefined && <p className={card.quiet}>From {file}</p>}
      {!isPending && props.children}
    </article>
  );
}
