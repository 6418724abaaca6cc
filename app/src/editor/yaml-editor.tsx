import type { Span } from '@schema-studio/schema';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { setText, useStudio } from '../state/index.ts';
import styles from './editor.module.css';
import { useLazy } from './use-lazy.ts';
import type { YamlSession } from './yaml-session.ts';

const loadSession = (): Promise<typeof import('./yaml-session.ts')> => import('./yaml-session.ts');

/** Stands in while Monaco loads, and stays editable where it cannot be loaded. */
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

/** The schema in use, as text. Each new `place` takes the cursor. */
export function YamlEditor({ place }: { readonly place: Span | undefined }): ReactNode {
  const { module, failed } = useLazy(loadSession);
  const host = useRef<HTMLDivElement>(null);
  const [session, setSession] = useState<YamlSession>();

  useEffect(() => {
    const opened = host.current && module?.openSession(host.current);
    setSession(opened ?? undefined);
    return () => opened?.close();
  }, [module]);
  useEffect(() => {
    if (place) session?.show(place);
  }, [session, place]);

  return (
    <div className={styles.frame}>
      <div ref={host} className={styles.host} />
      {!session && <PlainEditor isReadOnly={!failed} />}
    </div>
  );
}
