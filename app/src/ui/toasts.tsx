import { CircleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { dismissToast, useToasts } from './toast.ts';
import styles from './toasts.module.css';

/** Tells dialogs and progress, which float, how much of the window to leave free. */
function publishHeight(region: HTMLElement): () => void {
  const observer = new ResizeObserver(() =>
    document.documentElement.style.setProperty('--messages-height', `${region.offsetHeight}px`),
  );
  observer.observe(region);
  return () => observer.disconnect();
}

/** A strip below the screen, which takes its own room and so covers nothing. */
export function Toasts(): ReactNode {
  const toasts = useToasts((state) => state.toasts);
  return (
    // The attribute keeps it within reach while a modal dialog is open.
    <section
      ref={publishHeight}
      aria-label="Messages"
      aria-live="polite"
      data-react-aria-top-layer
      className={styles.region}
    >
      {toasts.map((toast) => (
        <div key={`${toast.title}${toast.message}`} role={toast.tone && 'alert'} className={styles.toast}>
          {toast.tone && <CircleAlert size={16} aria-hidden className={styles.alarm} />}
          <div className={styles.words}>
            {toast.title && <strong>{toast.title}</strong>}
            <p>{toast.message}</p>
            {toast.actions && (
              <div className={styles.actions}>
                {toast.actions.map(({ label, run }) => (
                  <Button
                    key={label}
                    variant="link"
                    onPress={() => {
                      dismissToast(toast);
                      run();
                    }}
                  >
                    {label}
                  </Button>
                ))}
              </div>
            )}
          </div>
          <Button variant="quiet" size="small" aria-label="Dismiss" onPress={() => dismissToast(toast)}>
            <X size={14} aria-hidden />
          </Button>
        </div>
      ))}
    </section>
  );
}
