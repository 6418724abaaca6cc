import { type Exported, exportSchema, type Format, formatNamed, type Loss } from '@schema-studio/formats';
import { counted, messageOf } from '@schema-studio/schema';
import { Check, Copy, Download, TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { CodeView } from '../editor/code-view.tsx';
import { LossList } from '../notices/loss-list.tsx';
import { NoticeBar } from '../notices/notice-bar.tsx';
import { WithCode } from '../notices/with-code.tsx';
import { currentSchema, isEditable, schemaName, useStudio } from '../state/index.ts';
import type { ValidSchema } from '../state/store.ts';
import { Button, Dialog, EmptyState, Segmented, saveFile, toastFailure } from '../ui/index.ts';
import { chooseFormat, useChosenFormat } from './chosen-format.ts';
import styles from './export-dialog.module.css';
import { FormatList } from './format-list.tsx';

function Losses({ losses }: { readonly losses: readonly Loss[] }): ReactNode {
  if (losses.length === 0) {
    return (
      <div className={styles.losses}>
        <h4>
          <Check size={14} aria-hidden className={styles.lossless} />
          Nothing is lost in this format
        </h4>
      </div>
    );
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and must do so by keyboard.
    <section aria-label="Losses" tabIndex={0} className={styles.losses}>
      <h4>
        <TriangleAlert size={14} aria-hidden className={styles.lossy} />
        {counted(losses.length, 'detail')} that this format cannot express
      </h4>
      <LossList losses={losses} />
    </section>
  );
}

function Export({ format, validSchema }: { readonly format: Format; readonly validSchema: ValidSchema }): ReactNode {
  const name = useStudio(schemaName);
  const [options, setOptions] = useState<Readonly<Record<string, string>>>({});
  const [copied, setCopied] = useState<string>();
  const exported = useMemo((): Exported | string => {
    try {
      return exportSchema(format.id, validSchema, options);
    } catch (error) {
      return messageOf(error);
    }
  }, [format, validSchema, options]);
  const text = typeof exported === 'string' ? undefined : exported.text;

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text ?? '');
      setCopied(text);
    } catch (error) {
      toastFailure('Nothing was copied', error);
    }
  };
  const isCopied = text !== undefined && copied === text;
  return (
    <>
      <div className={styles.top}>
        <div className={styles.actions}>
          <h3>{format.title}</h3>
          {format.options?.map(({ name: option, label, choices }) => (
            <Segmented
              key={option}
              label={label}
              options={choices}
              value={options[option] ?? choices[0]?.value ?? ''}
              onChange={(value) => setOptions({ ...options, [option]: value })}
            />
          ))}
          <Button isDisabled={text === undefined} onPress={copy} onBlur={() => setCopied(undefined)}>
            {isCopied ? <Check size={14} aria-hidden /> : <Copy size={14} aria-hidden />}
            {isCopied ? 'Copied' : 'Copy'}
          </Button>
          <Button
            variant="primary"
            isDisabled={text === undefined}
            onPress={() => saveFile(name + format.ending, text ?? '')}
          >
            <Download size={14} aria-hidden />
            Download
          </Button>
        </div>
        <p className={styles.usage}>
          <WithCode text={format.usage} />
        </p>
      </div>
      {typeof exported === 'string' ? (
        <EmptyState title="The schema cannot be written in this format" tone="error">
          {exported}
        </EmptyState>
      ) : (
        <>
          <div className={styles.text}>
            <CodeView text={exported.text} language={format.language} label={`The schema as ${format.title}`} />
          </div>
          <Losses losses={exported.losses} />
        </>
      )}
    </>
  );
}

export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { id } = useChosenFormat();
  const validSchema = useStudio((state) => state.validSchema);
  const name = useStudio(schemaName);
  const isSchemaValid = useStudio(isEditable);
  const isProvisional = useStudio((state) => currentSchema(state)?.draft?.provisional);
  return (
    <Dialog title={`Export ${name}`} size="large" onClose={onClose}>
      <div className={styles.layout}>
        <FormatList value={id} onChange={chooseFormat} />
        <div className={styles.main}>
          {!isSchemaValid && (
            <NoticeBar tone="warning" message="The schema has errors. This is the last valid schema." />
          )}
          {isProvisional && (
            <NoticeBar tone="warning" message="This draft is provisional: it is based on the first rows." />
          )}
          {validSchema && <Export key={id} format={formatNamed(id)} validSchema={validSchema} />}
        </div>
      </div>
    </Dialog>
  );
}
