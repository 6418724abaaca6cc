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
import type { ValidSchema } from '../../state/store.ts';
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
  readonly validSchema: ValidSchema;
  readonly model: MappingModel;
  readonly target: TargetLine;
}

const settings = argumentsOf(mappingFieldKeys);

function Declaration({ validSchema, target: { column, outer, fillStatus } }: Omit<FieldFormProps, 'model'>): ReactNode {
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
      <ColumnName validSchema={validSchema} column={column} outer={outer} isUnfilled={fillStatus !== 'whole'} />
      <TypeField validSchema={validSchema} field={column} />
    </div>
  );
}

function noteFor({ fillStatus, field, match, outer }: TargetLine): string | undefined {
  if (match) return `Matched by ${match.matchedBy === 'alias' ? 'an alias' : 'its name'}, without a field.`;
  if (fillStatus === 'whole') return `It is filled with all of ${quoted(outer ?? '')}.`;
  const file = field?.origin.file;
  return file && `This field is from ${file}. A change makes a copy here, which overrides it.`;
}

export function FieldForm({ validSchema, model: { sources }, target }: FieldFormProps): ReactNode {
  const { name, field, fillStatus } = target;
  const { params, functions, mapping } = validSchema.schema;
  const names = useMemo(() => ({ columns: namesOf(sources), params, functions }), [sources, params, functions]);
  const previews = usePreviews(target);
  const notices = useStudio(({ result }) => result?.outcome.notices)?.filter(({ column }) => column === name) ?? [];
  const { path, setup } = ownField(validSchema.document, target);
  const form = useForm('field', path, writtenField(target), {
    editsFor: (changes) => [
      ...setup,
      ...Object.entries(changes).map(([key, value]) => ({ set: [...path, key], value })),
    ],
  });
  const hasSource = field !== undefined || fillStatus === 'name';
  const shownSettings = pick(
    settings,
    ...(hasSource ? ['on_error'] : []),
    ...(mapping?.group_by.length ? ['aggregate'] : []),
  );
  // A missing source is reported at its path field, so it is left out here.
  const problems = target.problems.filter(({ check }) => check !== 'required' || (field && field.from === undefined));
  const remark = noteFor(target);
  const unlinking = field && field.origin.file === undefined && (
    <Button variant="link" size="small" onPress={() => unlink(target)}>
      Unlink
    </Button>
  );

  return (
    <>
      <Declaration validSchema={validSchema} target={target} />
      {fillStatus === 'parts' ? (
        <Note>It is put together from its parts. Select one of them to choose its source.</Note>
      ) : (
        <Section title="Filled from" action={unlinking}>
          <FieldSource validSchema={validSchema} target={target} sources={sources} names={names} />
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
      {hasSource && <TransformChain validSchema={validSchema} target={target} names={names} previews={previews} />}
      {fillStatus !== 'parts' && <ArgumentsForm args={shownSettings} form={form} />}
    </>
  );
}
