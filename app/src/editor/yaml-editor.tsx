import type { Span } from '@schema-studio/schema';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { setText, useStudio } from '../state/index.ts';
import styles from './editor.module.css';
import { useLazy } from './use-lazy.ts';
import type { YamlSession } from './yaml-session.ts';

const loadSession = (): Promise<typeof import('./yaml-session.ts')> => import('./yaml-session.ts');

/** The fallback while Monaco loads. It is editable if Monaco cannot be loaded. */
function PlainEditor({ isReadOnly }: { readonly isReadOnly: boolean }): ReactNode {
  const text = useStudio((state) => state.text);
  if (isReadOnly) return <pre className={styles.plain}>{text}</pre>;
  return (
    <textarea
      aria-label="Schema as YAML"
      spellCheck={false}
      value={text}
      onChange={({ target }) => setText(target.value)}
      className={styles.plain}
    />
  );
}

/** The current schema as text. The cursor moves to each new `cursorSpan`. */
export function YamlEditor({ cursorSpan }: { readonly cursorSpan: Span | undefined }): ReactNode {
  const { module, failed } = useLazy(loadSession);
  const host = useRef<HTMLDivElement>(null);
  const [session, setSession] = useState<YamlSession>();

  useEffect(() => {
    const opened = host.current && module?.openSession(host.current);
    setSession(opened ?? undefined);
    return () => opened?.close();
  }, [module]);
  useEffect(() => {
    if (cursorSpan) session?.show(cursorSpan);
  }, [session, cursorSpan]);

  return (
    <div className={styles.frame}>
      <div ref={host} className={styles.host} />
      {!session && <PlainEditor isReadOnly={!failed} />}
    </div>
  );
}
