import { closestName, quoted } from '@schema-studio/schema';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import formStyles from '../../inspector/form/form.module.css';
import { AddButton } from '../../inspector/form/parts.tsx';
import type { Form } from '../../inspector/form/use-form.ts';
import { listOf, textOf } from '../../inspector/form/values.ts';
import { Button, ComboBox, IconButton } from '../../ui/index.ts';
import { fromOf } from '../field-edits.ts';
import type { Sources } from '../source-lines.ts';
import type { TargetLine } from '../target-lines.ts';
import styles from './forms.module.css';

/** In a wide file, typing narrows the list to this many. */
const maxOptions = 100;

interface PathsFieldProps {
  readonly form: Form;
  readonly sources: Sources;
  readonly target: TargetLine;
}

/** The first path, and those to fall back on. */
export function PathsField({ form, sources, target }: PathsFieldProps): ReactNode {
  const [isAdding, setAdding] = useState(false);
  const paths = listOf(form.values.from).map(textOf);
  const rows = [...paths, ...(isAdding || paths.length === 0 ? [''] : [])];
  const write = (next: readonly string[]): void => {
    setAdding(false);
    form.change('from', fromOf(next));
  };
  const lacks = (path: string): boolean =>
    path !== '' &&
    sources.lines.length > 0 &&
    !sources.find(path) &&
    (target.fillStatus === 'broken' || !sources.reach(path));
  return (
    <>
      {[...rows.entries()].map(([index, path]) => {
        const { lines } = sources;
        const options =
          lines.length > maxOptions
            ? lines.filter((line) => line.path.toLowerCase().includes(path.toLowerCase()))
            : lines;
        const near = lacks(path)
          ? closestName(
              path,
              lines.map((line) => line.path),
            )
          : undefined;
        const lack = lacks(path) ? `The source has no ${quoted(path)}.` : undefined;
        return (
          <div key={index} className={formStyles.rows}>
            <div className={rows.length > 1 ? formStyles.withButton : undefined}>
              <ComboBox
                label={index === 0 ? 'From' : `If that is empty${index > 1 ? ` (${index})` : ''}`}
                placeholder="Choose or type a path"
                allowsCustomValue
                mono
                value={path}
                options={options
                  .slice(0, maxOptions)
                  .map((line) => ({ value: line.path, label: line.path, description: line.samples[0] }))}
                error={
                  path === ''
                    ? form.editError && 'Choose or type a path.'
                    : target.fillStatus === 'broken'
                      ? lack
                      : undefined
                }
                description={lack && rows.length > 1 ? `${lack} It is skipped.` : lack}
                onChange={(typed) => write(paths.toSpliced(index, 1, typed))}
              />
              {rows.length > 1 && (
                <IconButton
                  icon={X}
                  label={`Remove source ${index + 1}`}
                  isDisabled={paths.length === 1 && index === 0}
                  onPress={() => write(paths.toSpliced(index, 1))}
                />
              )}
            </div>
            {near !== undefined && (
              <Button
                variant="link"
                size="small"
                className={styles.quickFix}
                onPress={() => write(paths.with(index, near))}
              >
                Use the nearest, {near}
              </Button>
            )}
          </div>
        );
      })}
      {paths.length > 0 && !isAdding && <AddButton onPress={() => setAdding(true)}>Add fallback</AddButton>}
    </>
  );
}
