import { formatCount, listed, messageOf } from '@schema-studio/schema';
import { type ReactNode, useEffect, useState } from 'react';
import { withBases } from '../state/bases.ts';
import { currentSchema, useStudio } from '../state/index.ts';
import { Button, Dialog, toast, toastFailure } from '../ui/index.ts';
import { fragmentFor, type SharedFile } from './link.ts';
import styles from './share-dialog.module.css';

/** Past this, some chat and mail programs cut a link. */
const safeLength = 4_000;

function filesToShare(): SharedFile[] {
  const state = useStudio.getState();
  const open = currentSchema(state);
  return (open ? withBases(open, state.schemas) : []).map(({ file, history }) => ({ file, text: history.text }));
}

export function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const [files] = useState(filesToShare);
  const missing = useStudio((state) => state.loaded?.missing) ?? [];
  const [{ link = '', error }, setMade] = useState<{ link?: string; error?: string }>({});
  useEffect(() => {
    fragmentFor(files).then(
      (fragment) => setMade({ link: new URL(location.pathname + fragment, location.href).href }),
      (failure) => setMade({ error: messageOf(failure) }),
    );
  }, [files]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      toast({ message: 'The link is copied.' });
      onClose();
    } catch {
      toastFailure('The link was not copied', 'The browser does not allow it. Select the link, and copy it.');
    }
  };
  const names = files.map(({ file }) => file);
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  return (
    <Dialog
      title="Share a link"
      onClose={onClose}
      footer={
        <Button variant="primary" isDisabled={link === ''} onPress={copy}>
          Copy the link
        </Button>
      }
    >
      <div className={styles.body}>
        <p>
          The link itself holds {listed(names, 'and')}, and no data file. Nothing is uploaded. Values that are written
          in the schema, such as categories and bounds, go with it.
        </p>
        {error === undefined ? (
          <input
            readOnly
            aria-label="Link"
            value={link}
            onFocus={({ target }) => target.select()}
            className={styles.link}
          />
        ) : (
          <p role="alert">{error} Send the file instead.</p>
        )}
        {missing.length > 0 && <p className={styles.warning}>It lacks {listed(missing, 'and')}, which is not open.</p>}
        {link.length > safeLength && (
          <p className={styles.warning}>
            It has {formatCount(link.length)} characters, and some programs cut a link that long.
          </p>
        )}
        {isLocal && <p className={styles.note}>It opens only where the studio is served at {location.host}.</p>}
      </div>
    </Dialog>
  );
}
