import { counted, formatCount, quoted } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { forgetReplacedFile } from '../state/data.ts';
import { undoSchemaSwitch, useDroppedFile } from '../state/dropped-file.ts';
import { stemOf } from '../state/file-names.ts';
import { draftNewSchema, schemaName, setView, useStudio } from '../state/index.ts';
import type { HeaderFit } from '../state/schema-fit.ts';
import { isNewFileRejected, mapOnto, useHeaderFit, useMappingTarget } from '../state/supplier-mapping.ts';
import { takeAsSecondTable } from '../state/tables.ts';
import { Button } from '../ui/index.ts';
import styles from './notice-bar.module.css';
import { NoticeBar } from './notice-bar.tsx';

function describeLack(file: string, schema: string, { found, missing }: HeaderFit): string {
  const total = counted(found + missing, 'column');
  return found === 0
    ? `${file} has none of the columns of ${schema}.`
    : `${file} lacks ${formatCount(missing)} of the ${total} of ${schema}.`;
}

interface Offer {
  readonly label: string;
  /** The likely next step. */
  readonly isMain?: boolean;
  run(): unknown;
}

interface OffersProps {
  readonly file: File;
  readonly fit: HeaderFit | undefined;
  /** Whether the current schema was chosen for the file. */
  readonly isSwitched: boolean;
  onDismiss(): void;
}

function Offers({ file, fit, isSwitched, onDismiss }: OffersProps): ReactNode {
  const schema = useStudio(schemaName);
  const view = useStudio((state) => state.view);
  const canBeSecond = useStudio(({ replaced }) => replaced !== undefined && replaced.name !== file.name);
  const table = useStudio((state) => state.result?.outcome.missingTables[0]) ?? stemOf(file.name);
  const before = useDroppedFile(({ switched }) => switched?.from);
  const isRejected = useStudio(isNewFileRejected);
  const target = useMappingTarget();
  const { missing = 0, isForeign = false } = fit ?? {};

  const offers: (Offer | false | undefined)[] = [
    isSwitched && { label: `Go back to ${stemOf(before ?? '')}`, run: undoSchemaSwitch },
    // The Mapping view asks this itself.
    (isForeign || isRejected) &&
      view !== 'mapping' &&
      target && { label: `Map it to ${target.name}`, isMain: isForeign, run: () => mapOnto(target) },
    view !== 'compare' && {
      label: 'See what changed',
      isMain: missing > 0 && !isForeign,
      run: () => setView('compare'),
    },
    !isSwitched && { label: 'Draft a new schema from it', run: draftNewSchema },
    canBeSecond && { label: `Use it as the second table ${quoted(table)}`, run: () => takeAsSecondTable(table) },
  ];
  const message = isSwitched
    ? `${file.name} is checked against ${schema}, which fits it best.`
    : fit && missing > 0
      ? describeLack(file.name, schema, fit)
      : `${file.name} is checked against ${schema}.`;
  return (
    <NoticeBar message={message} onDismiss={onDismiss}>
      {offers.map(
        (offer) =>
          offer && (
            <Button
              key={offer.label}
              {...(offer.isMain
                ? { variant: 'primary', size: 'small' }
                : { variant: 'link', className: styles.choice })}
              onPress={() => offer.run()}
            >
              {offer.label}
            </Button>
          ),
      )}
    </NoticeBar>
  );
}

/** Says which schema a new file is checked against, and offers the other uses that the file may be meant for. */
export function NewFileNotice(): ReactNode {
  // Not while the first rows of yet another file are on screen.
  const file = useStudio((state) => (state.firstRows ? undefined : state.data?.file));
  const schemaFile = useStudio((state) => state.file);
  const replaced = useStudio((state) => state.replaced);
  const dropped = useDroppedFile();
  const fit = useHeaderFit();
  const isUnmapped = useStudio(({ validSchema }) => validSchema?.schema.mapping?.mode !== 'replace');
  const isInMapping = useStudio(({ view }) => view === 'mapping');
  const [dismissed, setDismissed] = useState<File>();
  if (!file || file === dismissed) return null;

  const isDropped = dropped.file === file;
  const isSwitched = isDropped && dropped.switched !== undefined && dropped.switched.to === schemaFile;
  const isOther = replaced !== undefined && replaced.name !== file.name;
  // In the Mapping view, sources come and go as their paths are typed.
  const lacksColumns = !isInMapping && (fit?.isForeign || (isDropped && isUnmapped && Boolean(fit?.missing)));
  if (!isSwitched && !isOther && !lacksColumns) return null;
  const dismiss = (): void => {
    setDismissed(file);
    forgetReplacedFile();
  };
  return <Offers file={file} fit={fit} isSwitched={isSwitched} onDismiss={dismiss} />;
}
