import type { ReactNode } from 'react';
import styles from './footer.module.css';
import { useOffline } from './keep-offline.ts';

export function Footer(): ReactNode {
  const isReady = useOffline((state) => state.isReady);
  return (
    <footer className={styles.footer}>
      <a href={`${import.meta.env.BASE_URL}third-party-notices.txt`} target="_blank" rel="noreferrer">
        Third-party notices
      </a>
      {isReady && <span>Works offline</span>}
    </footer>
  );
}
