import { argumentsOf, mappingFieldKeys, quoted, typeText } from '@schema-studio/schema';
import { type ReactNode, useMemo } from 'react';
import card from '../../inspector/checks/checks.module.css';
import { ColumnName } from '../../inspector/column/column-name.tsx';
import { TypeField } from '../../inspector/column/type-field.tsx';
import { ArgumentsForm, pick } from '../../inspector/form/arguments-form.tsx';
import formStyles from '../../inspector/form/form.module.css';
import { Note, Section } from '../../inspector/form/parts.tsx';
import { useForm } from '../../inspector/form/use-form.ts';
import inspector from '../../inspector/inspector.module.css';
import { setView, useStudio } from '../../state/index.ts';
import type { GoodSchema } from '../../state/store.ts';
import { Button } from '../../ui/index.ts';
import { unlink } from '../actions.ts';
import { ownField, writtenField } from '../field-edits.ts';
import { namesOf } from '../source-lines.ts';
import type { TargetLine } from '../target-lines.ts';
import type { MappingModel } from '../use-mapping.ts';
import { FieldSource } from './field-source.tsx';
import { usePreviews, ValuesTable } from './field-values.tsx';
import { ProblemLines } from './problem-lines.tsx';
import { TransformChain } from './transform-chain.tsx';

interface FieldFormProps {
  readonly good: GoodSchema;
  readonly model: MappingModel;
  readonly target: TargetLine;
}

const settings = argumentsOf(mappingFieldKeys);

function Declaration({ good, target: { column, outer, filling } }: Omit<FieldFormProps, 'model'>): ReactNode {
  if (column.origin.file !== undefined) {
    return (
      <p className={inspector.line}>
        <span>
          <code>{typeText(column)}</code>, declared in {column.origin.file}
        </span>
        <Button variant="link" size="small" onPress={() => setView('checks')}>
          Checks
        </Button>
      </p>
    );
  }
  return (
    <div className={formStyles.stack}>
      <ColumnName good={good} column={column} outer={outer} isUnfilled={filling !== 'whole'} />
      <TypeField good={good} field={column} />
    </div>
  );
}

function remarkOn({ filling, field, match, outer }: TargetLine): string | undefined {
  if (match) return `Matched by ${match.matchedBy === 'alias' ? 'an alias' : 'its name'}, without a field.`;
  if (filling === 'whole') return `It is filled with all of ${quoted(outer ?? '')}.`;
  const file = field?.origin.file;
  return file && `This field is from ${file}. A change makes a copy here, which takes its place.`;
}

export function FieldForm({ good, model: { sources }, target }: FieldFormProps): ReactNode {
  const { name, field, filling } = target;
  const { params, functions, mapping } = good.schema;
  const names = useMemo(() => ({ columns: namesOf(sources), params, functions }), [sources, params, functions]);
  const previews = usePreviews(target);
  const notices = useStudio(({ result }) => result?.outcome.notices)?.filter(({ column }) => column === name) ?? [];
  const { path, setup } = ownField(good.document, target);
  const form = useForm('field', path, writtenField(target), {
    editsFor: (changes) => [
      ...setup,
      ...Object.entries(changes).map(([key, value]) => ({ set: [...path, key], value })),
    ],
  });
  const isFed = field !== undefined || filling === 'name';
  const asked = pick(settings, ...(isFed ? ['on_error'] : []), ...(mapping?.group_by.length ? ['aggregate'] : []));
  // That a source is missing is said at the path that names it, or by the empty place for one.
  const problems = target.problems.filter(({ check }) => check !== 'required' || (field && field.from === undefined));
  const remark = remarkOn(target);
  const unlinking = field && field.origin.file === undefined && (
    <Button variant="link" size="small" onPress={() => unlink(target)}>
      Unlink
    </Button>
  );

  return (
    <>
      <Declaration good={good} target={target} />
      {filling === 'parts' ? (
        <Note>It is put together from its parts. Choose one of them to say what fills it.</Note>
      ) : (
        <Section title="Filled from" action={unlinking}>
          <FieldSource good={good} target={target} sources={sources} names={names} />
          {remark && <p className={card.quiet}>{remark}</p>}
        </Section>
      )}
      {previews.rows.length + problems.length + notices.length > 0 && (
        <Section title="Values">
          <ValuesTable previews={previews} />
          <ProblemLines problems={problems} />
          {notices.map(({ message }) => (
            <p key={message} className={card.quiet}>
              {message}
            </p>
          ))}
        </Section>
      )}
      {isFed && <TransformChain good={good} target={target} names={names} previews={previews} />}
      {filling !== 'parts' && <ArgumentsForm args={asked} form={form} />}
    </>
  );
}
