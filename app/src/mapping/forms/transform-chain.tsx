import { allowedBy, type ValueTable } from '@schema-studio/engine';
import { counted, scalarText, type Transform, transforms } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import type { ExpressionNames } from '../../editor/expression-names.ts';
import { runQuery } from '../../engine/client.ts';
import { AddButton, Section } from '../../inspector/form/parts.tsx';
import { applyOrToast } from '../../inspector/form/try-edit.ts';
import type { Values } from '../../inspector/form/use-form.ts';
import { isStale, useEngineQuery, useStudio } from '../../state/index.ts';
import type { ValidSchema } from '../../state/store.ts';
import { toast, toastFailure } from '../../ui/index.ts';
import { accept } from '../actions.ts';
import { ownField } from '../field-edits.ts';
import type { TargetLine } from '../target-lines.ts';
import { EntryList } from './entry-list.tsx';
import { type Previews, StageSample } from './field-values.tsx';
import { SuggestionCard } from './suggestion-card.tsx';

type Lookup = Extract<Transform, { transform: 'map_values' }>;

async function startingTable(to: string, position: number): Promise<Values> {
  const validation = useStudio.getState().result?.id;
  try {
    if (validation === undefined) return { values: [] };
    const { values, isComplete, needsCase } = await runQuery(validation, 'valueTable', [to, position]);
    if (!isComplete) toast({ message: 'The table starts with the most frequent values. The others stay as they are.' });
    return { values, ...(needsCase && { ignore_case: false }) };
  } catch (error) {
    toastFailure('The values could not be listed', error);
    return { values: [] };
  }
}

interface MissingValuesProps {
  readonly to: string;
  readonly position: number;
  readonly lookup: Lookup;
  onAdd(values: ValueTable['values']): void;
}

/** Offers the values of this file that a table has no line for. */
function MissingValues({ to, position, lookup, onAdd }: MissingValuesProps): ReactNode {
  const isPlain = (lookup.match ?? 'equals') === 'equals' && lookup.default === undefined;
  const { data } = useEngineQuery('valueTable', isPlain ? [to, position] : undefined);
  const folded = (text: string): string => (lookup.ignore_case === false ? text : text.toLowerCase());
  const listed = new Set(lookup.values.flatMap(({ from }) => (from === null ? [] : folded(scalarText(from)))));
  const missing = data?.values.filter(({ from }) => !listed.has(folded(from))) ?? [];
  if (missing.length === 0) return null;
  return (
    <AddButton onPress={() => onAdd(missing)}>{`Add ${counted(missing.length, 'other value')} of this file`}</AddButton>
  );
}

interface TransformChainProps {
  readonly validSchema: ValidSchema;
  readonly target: TargetLine;
  readonly names: ExpressionNames;
  readonly previews: Previews;
}

export function TransformChain({ validSchema, target, names, previews }: TransformChainProps): ReactNode {
  const { path, setup } = ownField(validSchema.document, target);
  const chain = target.field?.transforms ?? [];
  // Only the last transform gives the column's own values.
  const allowed = chain.at(-1)?.transform === 'map_values' ? allowedBy(target.column) : [];
  const fails = target.problems.some(({ unit }) => unit === 'rows');
  const { data: suggestions = [], status } = useEngineQuery('transformSuggestions', fails ? [target.name] : undefined);
  const stale = useStudio(isStale);
  return (
    <Section title="Transforms">
      <EntryList
        tag="transform"
        catalogue={transforms}
        items={chain.map((values) => ({ values }))}
        path={[...path, 'transforms']}
        setup={setup}
        context={{ names: { ...names, hasValue: true }, allowed }}
        startOf={(name) => (name === 'map_values' ? startingTable(target.name, chain.length) : {})}
      >
        {(position) => {
          const lookup = chain[position];
          return (
            <>
              {lookup?.transform === 'map_values' && (
                <MissingValues
                  to={target.name}
                  position={position}
                  lookup={lookup}
                  onAdd={(more) =>
                    applyOrToast([
                      ...setup,
                      { set: [...path, 'transforms', position, 'values'], value: [...lookup.values, ...more] },
                    ])
                  }
                />
              )}
              <StageSample previews={previews} position={position} />
            </>
          );
        }}
      </EntryList>
      {suggestions
        .filter((one) => one.transforms.length > chain.length)
        .map((one) => (
          <SuggestionCard
            key={one.label}
            suggestion={one}
            isInField
            isDisabled={stale || status !== 'done'}
            onAccept={() => accept([one], [target])}
          />
        ))}
    </Section>
  );
}
