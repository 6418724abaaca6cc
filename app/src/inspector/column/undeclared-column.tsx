import { resolveField, type Schema } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { makeDraft } from '../../state/drafts.ts';
import { runTask, select, useEngineQuery, useStudio } from '../../state/index.ts';
import { Button, Select } from '../../ui/index.ts';
import { Note } from '../form/parts.tsx';
import { applyOrToast } from '../form/try-edit.ts';
import { ProfileView } from '../profile/profile-view.tsx';
import { sourceEdits } from './source-edits.ts';

/** The column is declared as a draft of the whole file would have it. */
function declare(name: string): Promise<boolean> {
  const task = { label: `Drafting ${name}`, failure: `${name} could not be declared`, slot: 'draft' };
  return runTask(task, async ({ signal }) => {
    const { data, file } = useStudio.getState();
    const draft = data && (await makeDraft(data.table, data.read, signal));
    if (useStudio.getState().file !== file) return;
    const drafted = draft?.document.columns?.find((column) => column.name === name);
    applyOrToast([{ insert: ['columns'], value: drafted ?? { name, type: 'any', nullable: true } }]);
  });
}

function describeHandling({ strict, mapping }: Schema): string {
  if (strict === 'filter' || mapping?.mode === 'replace') return 'is left out of the result';
  return strict ? 'is a problem, since the schema is strict' : 'passes through unchecked';
}

export function UndeclaredColumn({ schema, name }: { readonly schema: Schema; readonly name: string }): ReactNode {
  const columns = useStudio(({ result }) => result?.outcome.columns);
  const own = columns?.find((column) => column.name === name);
  const profile = useEngineQuery('profile', own && [name]);
  const unfilled = schema.columns.filter(
    (column) => !column.regex && !columns?.some((one) => one.name === column.name),
  );
  return (
    <>
      <Note
        action={
          <Button variant="primary" onPress={() => declare(name)}>
            Declare this column
          </Button>
        }
      >
        This column is not in the schema, and {describeHandling(schema)}.
      </Note>
      {unfilled.length > 0 && (
        <Select
          label="Or use it for a column that the file lacks"
          options={unfilled.map((column) => ({ value: column.name, label: column.name }))}
          value={undefined}
          onChange={(target) => applyOrToast(sourceEdits(schema, target, name)) && select(target)}
        />
      )}
      {own && <ProfileView field={resolveField(own.type)} query={profile} canEdit={false} />}
    </>
  );
}
