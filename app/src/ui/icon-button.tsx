import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './button.module.css';
import { Button, type ButtonProps } from './button.tsx';
import { classNames } from './class-names.ts';
import { Tooltip } from './tooltip.tsx';

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon;
  /** Its accessible name, and its tooltip. */
  readonly label: string;
}

export function IconButton({ icon: Icon, label, className, ...props }: IconButtonProps): ReactNode {
  return (
    <Tooltip text={label}>
      <Button variant="quiet" aria-label={label} className={classNames(styles.icon, className)} {...props}>
        <Icon size={props.size === 'small' ? 14 : 16} aria-hidden />
      </Button>
    </Tooltip>
  );
}
