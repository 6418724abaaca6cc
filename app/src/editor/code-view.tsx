import { type ReactNode, useEffect, useRef, useState } from 'react';
import styles from './editor.module.css';
import type { Editor } from './monaco.ts';
import { useLazy } from './use-lazy.ts';

interface CodeViewProps {
  readonly text: string;
  /** `yaml`, `json`, `typescript`, `python` or `sql`; any other is shown without colours. */
  readonly language: string;
  readonly label: string;
}

const loadMonaco = (): Promise<typeof import('./monaco.ts')> => import('./monaco.ts');

/** Read-only code that fills its parent. It is plain text until Monaco has loaded. */
export function CodeView({ text, language, label }: CodeViewProps): ReactNode {
  const { module } = useLazy(loadMonaco);
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();

  useEffect(() => {
    if (!module || !host.current) return;
    const made = module.createEditor(host.current, {
      model: null,
      readOnly: true,
      domReadOnly: true,
      tabFocusMode: true,
    });
    setEditor(made);
    return () => made.dispose();
  }, [module]);

  useEffect(() => {
    if (!module || !editor) return;
    const model = module.monaco.editor.createModel(text, language);
    editor.updateOptions({ ariaLabel: label });
    editor.setModel(model);
    return () => model.dispose();
  }, [module, editor, text, language, label]);

  return (
    <section aria-label={label} className={styles.frame}>
      <div ref={host} className={styles.host} />
      {!editor && <pre className={styles.plain}>{text}</pre>}
    </section>
  );
}
