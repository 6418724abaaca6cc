import {
  applyEdits,
  argumentsOf,
  type Column,
  columnKeys,
  counted,
  type Edit,
  type Field,
  listed,
  loadSchema,
  plainValueAt,
  quoted,
  type TypeName,
  typeText,
} from '@schema-studio/schema';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { findAmong, useStudio } from '../../state/index.ts';
import type { ValidSchema } from '../../state/store.ts';
import { Checkbox, Select } from '../../ui/index.ts';
import { FlagsHelp } from '../column/field-settings.tsx';
import { useRefactoring } from '../column/refactoring-dialog.tsx';
import { typeOptions } from '../column/type-field.tsx';
import { pick } from '../form/arguments-form.tsx';
import formStyles from '../form/form.module.css';
import { Lock, Note, Section } from '../form/parts.tsx';
import { applyOrToast } from '../form/try-edit.ts';
import styles from '../inspector.module.css';
import { findSelected } from '../selection.ts';
import { selectOnly } from './selected-columns.ts';
import { changeTypes } from './several-edits.ts';
import { SharedCheck } from './shared-check.tsx';

const maxListed = 50;

function isValid(edits: readonly Edit[]): boolean {
  const { text, file, schemas } = useStudio.getState();
  return loadSchema(applyEdits(text, edits), { file, find: findAmong(schemas) }).diagnostics.length === 0;
}

function SharedFlags({ fields }: { readonly fields: readonly Field[] }): ReactNode {
  const areColumns = fields.every((field) => 'name' in field);
  const flags = pick(argumentsOf(columnKeys), ...(areColumns ? ['required', 'nullable', 'unique'] : ['nullable']));
  return (
    <>
      <div className={formStyles.arguments}>
        {flags.map(({ name, label, default: defaultValue }) => {
          const count = fields.filter((field) => (field as Column)[name as keyof Column] === true).length;
          const setAll = (isSet: boolean): boolean =>
            applyOrToast(
              fields.map(({ origin }) => ({
                set: [...origin.path, name],
                value: isSet === defaultValue ? undefined : isSet,
              })),
            );
          return (
            <div key={name} className={formStyles.flag}>
              <Checkbox
                isSelected={count === fields.length}
                isIndeterminate={count > 0 && count < fields.length}
                onChange={setAll}
              >
                {label}
              </Checkbox>
            </div>
          );
        })}
      </div>
      {areColumns && <FlagsHelp />}
    </>
  );
}

interface SeveralColumnsFormProps {
  readonly validSchema: ValidSchema;
  readonly names: readonly string[];
}

/** Gives all the selected columns a type, a flag or a check. */
export function SeveralColumnsForm({ validSchema, names }: SeveralColumnsFormProps): ReactNode {
  const columns = useStudio(({ result }) => result?.outcome.columns);
  const { dialog, propose } = useRefactoring();
  const own = names.flatMap((name) => {
    const field = findSelected(validSchema.schema, name, columns)?.field;
    const canEdit = field && !field.origin.file && plainValueAt(validSchema.document, field.origin.path) !== undefined;
    return canEdit ? { name, field } : [];
  });
  // Columns that match one pattern share a field.
  const fields = [...new Set(own.map(({ field }) => field))];
  const skipped = names.filter((name) => !own.some((one) => one.name === name)).map((name) => quoted(name));
  const [type, otherType] = new Set(fields.map((field) => field.type));
  const chooseType = (chosen: TypeName): void =>
    propose({
      change: changeTypes(validSchema, fields, chosen, isValid),
      title: `Change ${counted(fields.length, 'column')} to ${chosen}?`,
      lead: `These do not fit ${chosen}, and would be removed:`,
      confirm: 'Change and remove them',
    });
  return (
    <>
      {skipped.length > 0 && (
        <Note>Changes here leave out what this schema does not declare itself: {listed(skipped, 'and', 3)}.</Note>
      )}
      {fields.length > 0 && (
        <>
          <Lock isLocked={false}>
            <Select
              label="Type"
              placeholder="Mixed types"
              className={styles.inline}
              options={typeOptions}
              value={otherType ? undefined : type}
              onChange={chooseType}
            />
            <SharedFlags fields={fields} />
          </Lock>
          <SharedCheck validSchema={validSchema} fields={fields} />
          <Section title="Selected">
            <ul className={styles.parts}>
              {own.slice(0, maxListed).map(({ name, field }) => (
                <li key={name}>
                  <button type="button" onClick={() => selectOnly(name)}>
                    <span>{name}</span>
                    <code>
                      {typeText(field)}
                      {field.checks.length > 0 && ` · ${counted(field.checks.length, 'check')}`}
                    </code>
                    <ChevronRight size={14} aria-hidden />
                  </button>
                </li>
              ))}
            </ul>
            {own.length > maxListed && <p className={styles.aside}>And {own.length - maxListed} more.</p>}
          </Section>
        </>
      )}
      {dialog}
    </>
  );
}
