import {
  type Column,
  type ColumnCheckEntry,
  childOrigin,
  columnChecks,
  type Edit,
  type Field,
  familyOf,
  fitsField,
  plainValueAt,
} from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { declaredNames } from '../../editor/expression-names.ts';
import { useEngineQuery, useStudio } from '../../state/index.ts';
import type { ValidSchema } from '../../state/store.ts';
import { Button } from '../../ui/index.ts';
import { isFrom } from '../checks/check-count.tsx';
import { CheckList } from '../checks/check-list.tsx';
import { columnStart } from '../checks/starting-values.ts';
import { Suggestions } from '../checks/suggestions.tsx';
import { Lock, Note } from '../form/parts.tsx';
import { applyOrToast } from '../form/try-edit.ts';
import { ProfileView } from '../profile/profile-view.tsx';
import type { Selected } from '../selection.ts';
import { MergeVariantsButton } from '../variants/merge-variants-button.tsx';
import { ColumnName } from './column-name.tsx';
import { FieldFlags, FieldSettings } from './field-settings.tsx';
import { InnerFields } from './inner-fields.tsx';
import { SourceField } from './source-field.tsx';
import { TypeField } from './type-field.tsx';

const isColumn = (field: Field): field is Column => 'name' in field;

/** For an inherited or undeclared field: explains why it is read-only, and offers to declare it here. */
function OverrideNote({
  validSchema: { schema, merged },
  field,
}: {
  readonly validSchema: ValidSchema;
  readonly field: Field;
}): ReactNode {
  const { origin, type, nullable } = field;
  const root = schema.columns.findIndex((column) => isFrom(origin, column.origin));
  const edit: Edit = origin.file
    ? { insert: ['columns'], value: merged.columns?.[root] }
    : { set: origin.path, value: { type, nullable: nullable || undefined } };
  return (
    <Note
      action={
        <Button size="small" onPress={() => applyOrToast([edit])}>
          {origin.file ? 'Override here' : 'Declare it'}
        </Button>
      }
    >
      {origin.file
        ? `Inherited from ${origin.file}. Override it to edit a copy in this schema.`
        : 'This part is not declared.'}
    </Note>
  );
}

export function ColumnForm({
  validSchema,
  selected,
}: {
  readonly validSchema: ValidSchema;
  readonly selected: Selected;
}): ReactNode {
  const { name, field, outer } = selected;
  const { schema, document } = validSchema;
  const { origin } = field;
  const canEdit = origin.file === undefined && plainValueAt(document, origin.path) !== undefined;
  const isInFile = useStudio(({ result }) =>
    result?.outcome.columns.some((one) => name === one.name || (outer !== null && name.startsWith(one.name))),
  );
  const profile = useEngineQuery('profile', isInFile ? [name] : undefined);
  const isEmpty = profile.data !== undefined && profile.data.empty === profile.data.count;
  const fitting = Object.entries<ColumnCheckEntry>(columnChecks).filter(([, entry]) => fitsField(entry, field));
  // The mapping is this document's own, so even an inherited column can be given a source.
  const source = isColumn(field) && outer === null && !field.regex && <SourceField schema={schema} column={field} />;

  return (
    <>
      {!canEdit && <OverrideNote validSchema={validSchema} field={field} />}
      <Lock isLocked={!canEdit}>
        {isColumn(field) && (
          <ColumnName validSchema={validSchema} column={field} outer={outer} isUnfilled={isEmpty && !field.required} />
        )}
        <TypeField validSchema={validSchema} field={field} />
        {canEdit && source}
        <FieldFlags field={field} />
      </Lock>
      {!canEdit && source}
      <InnerFields name={name} field={field} canEdit={canEdit} />
      <ProfileView field={field} query={profile} canEdit={canEdit} />
      {isInFile && canEdit && outer === null && familyOf(field) === 'text' && (
        <div>
          <MergeVariantsButton column={name} />
        </div>
      )}
      <CheckList
        title="Checks"
        checks={field.checks.map((check, index) => ({ check, origin: childOrigin(origin, 'checks', index) }))}
        catalogue={columnChecks}
        available={fitting.map(([check]) => check)}
        path={canEdit ? [...origin.path, 'checks'] : undefined}
        startOf={(check) => columnStart(check, field, profile.data)}
        contextFor={() => ({ names: { ...declaredNames(schema), hasValue: true }, type: field.type })}
      />
      {isInFile && canEdit && <Suggestions name={name} />}
      <FieldSettings field={field} canEdit={canEdit} />
    </>
  );
}
