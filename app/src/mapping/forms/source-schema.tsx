import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import formStyles from '../../inspector/form/form.module.css';
import { errorAt, type Form } from '../../inspector/form/use-form.ts';
import { textOf } from '../../inspector/form/values.ts';
import { recognise } from '../../intake/recognise.ts';
import { openSchema, useStudio } from '../../state/index.ts';
import { IconButton, pickFiles, Select, toast, toastFailure } from '../../ui/index.ts';

/** No file has this name. */
const none = '/';

/** The schema that the input must pass first: one that is open, or a file. */
export function SourceSchema({ form }: { readonly form: Form }): ReactNode {
  const schemas = useStudio((state) => state.schemas);
  const own = useStudio((state) => state.file);
  const chosen = textOf(form.values.source);
  const files = new Set([
    ...schemas.map(({ file }) => file).filter((file) => file !== own),
    ...(chosen ? [chosen] : []),
  ]);
  const open = async (): Promise<void> => {
    const [file] = await pickFiles();
    if (!file) return;
    const refuse = (message: string): void => toast({ tone: 'error', title: `${file.name} was not opened`, message });
    try {
      const found = await recognise(file);
      if (found.kind !== 'schema') return refuse('It is not a Schema Studio document.');
      if (file.name === own) return refuse('A schema cannot be its own source.');
      openSchema(file.name, found.text, { use: false });
      form.change('source', file.name);
    } catch (error) {
      toastFailure(`${file.name} could not be opened`, error);
    }
  };
  return (
    <div className={formStyles.withButton}>
      <Select
        label="Schema that the source must pass first"
        options={[{ value: none, label: 'None' }, ...[...files].map((file) => ({ value: file, label: file }))]}
        value={chosen || none}
        error={errorAt(form, 'source')}
        onChange={(file) => form.change('source', file === none ? undefined : file)}
      />
      <IconButton icon={FolderOpen} label="Open a source schema" onPress={open} />
    </div>
  );
}
