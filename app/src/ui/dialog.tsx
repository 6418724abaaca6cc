import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { IconButton } from './icon-button.tsx';
import styles from './overlay.module.css';

interface DialogProps {
  readonly title: string;
  /** A large one fills most of the window, and leaves the padding to its content. */
  readonly size?: 'medium' | 'large';
  readonly footer?: ReactNode;
  readonly children: ReactNode;
  onClose(): void;
}

/** It is open for as long as it is rendered. */
export function Dialog({ title, size, footer, children, onClose }: DialogProps): ReactNode {
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={onClose} className={styles.backdrop}>
      <Modal className={styles.modal} data-size={size}>
        <AriaDialog className={styles.dialog}>
          <div className={styles.head}>
            <Heading slot="title">{title}</Heading>
            <IconButton icon={X} label="Close" onPress={onClose} />
          </div>
          <div className={styles.body}>{children}</div>
          {footer && <div className={styles.foot}>{footer}</div>}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
