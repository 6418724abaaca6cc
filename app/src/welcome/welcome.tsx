import { ArrowLeft, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { DropArea } from '../intake/drop-area.tsx';
import { expectFiles } from '../intake/take-files.ts';
import { Footer } from '../offline/footer.tsx';
import { useSaved } from '../saved/status.ts';
import { setHome } from '../state/view.ts';
import { Button } from '../ui/button.tsx';
import { examples, openExample } from './examples.ts';
import { SavedList } from './saved-list.tsx';
import styles from './welcome.module.css';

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
      <div className={styles.sheet}>
        <h1 className={styles.title}>
          <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width={34} height={34} />
          Schema Studio
        </h1>
        <p className={styles.lead}>
          Draft a schema from a data file, see every row checked as you edit it, and export it to the tools you use.
        </p>
        <DropArea title="Drop a data file or a schema" />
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
