import { ArrowLeft, FilePlus, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { DropArea } from '../intake/drop-area.tsx';
import { expectFiles } from '../intake/take-files.ts';
import { Footer } from '../offline/footer.tsx';
import { manualUrl } from '../offline/manual.ts';
import { useSaved } from '../saved/status.ts';
import { setHome } from '../state/view.ts';
import { Button } from '../ui/button.tsx';
import { withModifier } from '../ui/modifier-key.ts';
import { toastFailure } from '../ui/toast.ts';
import { examples, openExample } from './examples.ts';
import { SavedList } from './saved-list.tsx';
import styles from './welcome.module.css';

async function startEmpty(): Promise<void> {
  expectFiles();
  try {
    (await import('../state/schemas.ts')).newSchema();
  } catch (error) {
    toastFailure('No schema could be started', error);
  }
}

/** `hasWork`: there is open work to go back to. */
export function Welcome({ hasWork }: { readonly hasWork: boolean }): ReactNode {
  const isRestoring = useSaved((state) => state.isRestoring);
  return (
    <main aria-busy={isRestoring} className={styles.page}>
      {hasWork && (
        <Button autoFocus onPress={() => setHome(false)} className={styles.back}>
          <ArrowLeft size={14} aria-hidden />
          Back to your work
        </Button>
      )}
      <a href={manualUrl()} target="_blank" rel="noreferrer" className={styles.help}>
        Help
      </a>
      <div className={styles.sheet}>
        <h1 className={styles.title}>
          <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width={34} height={34} />
          Schema Studio
        </h1>
        <p className={styles.lead}>
          Find the bad cells in a data file, fix them, and keep the rules as a schema for the tools you use.
        </p>
        <DropArea title="Drop a data file or a schema" />
        <div className={styles.otherWays}>
          <p>
            Have a schema as text, such as SQL DDL or JSON Schema? Paste it here with <kbd>{withModifier('V')}</kbd>
          </p>
          <Button onPress={() => void startEmpty()} onHoverStart={expectFiles}>
            <FilePlus size={14} aria-hidden />
            Start empty
          </Button>
        </div>
        <p className={styles.privacy}>
          <Lock size={13} aria-hidden />
          Your data stays in this browser
        </p>
        <SavedList />
        <section className={styles.section} onPointerEnter={expectFiles}>
          <h2>Or try an example</h2>
          <ul className={styles.cards}>
            {examples.map((example) => (
              <li key={example.title}>
                <button type="button" onClick={() => void openExample(example)} className={styles.card}>
                  <strong>{example.title}</strong>
                  <span>{example.description}</span>
                </button>
              </li>
            ))}
          </ul>
        </section>
        <Footer />
      </div>
    </main>
  );
}
