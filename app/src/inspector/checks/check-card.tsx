import { type Argument, argumentsOf, checkSettingKeys, type Edit, type Origin } from '@schema-studio/schema';
import { Ellipsis, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { IconButton, Select } from '../../ui/index.ts';
import { type ArgumentContext, ArgumentField, ArgumentsForm, pick } from '../form/arguments-form.tsx';
import formStyles from '../form/form.module.css';
import { AddButton, Lock } from '../form/parts.tsx';
import { useCardFocus } from '../form/use-cards.ts';
import { useForm, type Values } from '../form/use-form.ts';
import { textOf } from '../form/values.ts';
import { CheckCount } from './check-count.tsx';
import styles from './checks.module.css';
import { Hypothesis } from './hypothesis.tsx';
import { UnfinishedActions, UnfinishedMark } from './unfinished-parts.tsx';

export interface CheckEntry {
  readonly title: string;
  readonly help: string;
  readonly args: Parameters<typeof argumentsOf>[0];
}

interface CheckCardProps {
  readonly formId: string;
  readonly entry: CheckEntry;
  readonly check: Values;
  readonly origin: Origin;
  /** A pending item is not in the document until its arguments are valid. */
  readonly isPending: boolean;
  readonly autoFocus: boolean;
  contextFor(values: Values): ArgumentContext;
  /** A pending check has been put in the document. */
  onApplied(): void;
  onRemove(): void;
}

const settings = argumentsOf(checkSettingKeys);
const severities = [
  { value: 'error', label: 'Error', description: 'Rejects the rows that fail' },
  { value: 'warning', label: 'Warning', description: 'Is reported, and rejects nothing' },
];

export function CheckCard(props: CheckCardProps): ReactNode {
  const { entry, check, origin, isPending, autoFocus } = props;
  const insertion = (changes: Values): Edit[] => [
    { insert: origin.path.slice(0, -1), value: { ...check, ...changes } },
  ];
  const form = useForm(
    props.formId,
    origin.path,
    check,
    isPending ? { editsFor: insertion, onWritten: props.onApplied } : {},
  );
  const card = useRef<HTMLElement>(null);
  const [where, setWhere] = useState<'opened' | 'entered'>();
  const [showsMore, setShowsMore] = useState(false);
  // Once shown, a field stays visible even if it is emptied.
  const [seen] = useState(() => new Set<string>());
  useCardFocus(card, autoFocus);

  for (const [key, value] of Object.entries(form.values)) if (value !== undefined) seen.add(key);
  const args = argumentsOf(entry.args);
  const isRare = ({ input, required }: Argument): boolean => input === 'boolean' && !required;
  const rare = [...args.filter(isRare), ...pick(settings, 'ignore_nulls', 'name', 'message')];
  const context = props.contextFor(form.values);
  const [whereArgument] = pick(settings, 'where');
  const hasWhere = where !== undefined || seen.has('where');
  const isUnfinished = isPending || form.editError !== undefined;
  const isInherited = origin.file !== undefined;

  return (
    <article ref={card} aria-label={entry.title} data-unfinished={isUnfinished || undefined} className={styles.card}>
      <header>
        <h4 title={entry.help}>{textOf(check.name) || entry.title}</h4>
        {isUnfinished ? <UnfinishedMark /> : <CheckCount origin={origin} />}
        {!isInherited && <IconButton icon={X} size="small" label="Remove check" onPress={props.onRemove} />}
      </header>
      {isPending && <p className={styles.quiet}>{entry.help}</p>}
      {form.editError && ![...args, ...settings].some(({ name }) => name === form.editError?.key) && (
        <p role="alert" className={formStyles.error}>
          {form.editError.message}
        </p>
      )}
      <Lock isLocked={isInherited}>
        <ArgumentsForm args={args.filter((one) => !isRare(one))} form={form} {...context} />
        {hasWhere && whereArgument && (
          <ArgumentField
            argument={whereArgument}
            form={form}
            names={context.names && { ...context.names, hasAggregates: false }}
            autoFocus={where === 'opened'}
            onBlur={() => {
              if (form.values.where === undefined) seen.delete('where');
              setWhere(form.values.where === undefined ? undefined : 'entered');
            }}
          />
        )}
        <ArgumentsForm
          args={rare.filter(
            ({ name }) => showsMore || (name !== 'name' && seen.has(name)) || name === form.editError?.key,
          )}
          form={form}
        />
        <UnfinishedActions form={form} isPending={isPending} />
        <footer>
          {!hasWhere && <AddButton onPress={() => setWhere('opened')}>Only where…</AddButton>}
          <Select
            label="Severity"
            hideLabel
            options={severities}
            value={textOf(form.values.severity) || 'error'}
            onChange={(severity) => form.change('severity', severity === 'error' ? undefined : severity)}
            className={styles.severity}
          />
          <IconButton
            icon={Ellipsis}
            size="small"
            label="More settings"
            aria-expanded={showsMore}
            onPress={() => setShowsMore(!showsMore)}
          />
        </footer>
      </Lock>
      {isInherited && origin.path[0] === 'checks' && <p className={styles.quiet}>From {origin.file}</p>}
      {!isPending && 'relationship' in entry.args && <Hypothesis origin={origin} />}
    </article>
  );
}
