import type { ReactNode } from 'react';
import { Popover as AriaPopover, Dialog, DialogTrigger, type Placement } from 'react-aria-components';
import { classNames } from './class-names.ts';
import styles from './overlay.module.css';

interface PopoverProps {
  /** The Button that opens it. */
  readonly trigger: ReactNode;
  readonly label: string;
  readonly placement?: Placement;
  readonly className?: string;
  readonly children: ReactNode | ((close: () => void) => ReactNode);
}

export function Popover({ trigger, label, placement = 'bottom start', className, children }: PopoverProps): ReactNode {
  return (
    <DialogTrigger>
      {trigger}
      <AriaPopover placement={placement} offset={6} className={styles.popover}>
        <Dialog aria-label={label} className={classNames(styles.panel, className)}>
          {({ close }) => (typeof children === 'function' ? children(close) : children)}
        </Dialog>
      </AriaPopover>
    </DialogTrigger>
  );
}
