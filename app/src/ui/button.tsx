import type { ReactNode, Ref } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';
import styles from './button.module.css';
import { classNames } from './class-names.ts';

export interface ButtonProps extends Omit<AriaButtonProps, 'className'> {
  readonly variant?: 'primary' | 'secondary' | 'quiet' | 'link';
  readonly size?: 'small';
  readonly className?: string;
  readonly ref?: Ref<HTMLButtonElement>;
}

export function Button({ variant = 'secondary', size, className, ...props }: ButtonProps): ReactNode {
  return (
    <AriaButton {...props} className={classNames(styles.button, styles[variant], size && styles[size], className)} />
  );
}
