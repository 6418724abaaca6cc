import { Check, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  type MenuItemProps as AriaMenuItemProps,
  MenuSection as AriaMenuSection,
  Header,
  type MenuSectionProps,
  MenuTrigger,
  type Placement,
  Popover,
  Separator,
} from 'react-aria-components';
import { ItemText } from './item-text.tsx';
import styles from './list.module.css';
import overlay from './overlay.module.css';

interface MenuProps {
  /** The Button that opens it, and names it. */
  readonly trigger: ReactNode;
  readonly placement?: Placement;
  readonly children: ReactNode;
}

export function Menu({ trigger, placement = 'bottom start', children }: MenuProps): ReactNode {
  return (
    <MenuTrigger>
      {trigger}
      <Popover placement={placement} offset={6} className={overlay.popover}>
        <AriaMenu className={styles.list}>{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface MenuItemProps extends Omit<AriaMenuItemProps, 'children'> {
  readonly label: string;
  readonly description?: string;
  readonly icon?: LucideIcon;
}

export function MenuItem({ label, description, icon: Icon, ...props }: MenuItemProps): ReactNode {
  return (
    <AriaMenuItem textValue={label} className={styles.item} {...props}>
      {({ isSelected }) => (
        <>
          {Icon && <Icon size={15} aria-hidden />}
          <ItemText label={label} description={description} />
          {isSelected && <Check size={15} aria-hidden />}
        </>
      )}
    </AriaMenuItem>
  );
}

interface SectionProps extends Omit<MenuSectionProps<object>, 'children'> {
  readonly title?: string;
  readonly children: ReactNode;
}

export function MenuSection({ title, children, ...props }: SectionProps): ReactNode {
  return (
    <AriaMenuSection {...props}>
      {title && <Header className={styles.heading}>{title}</Header>}
      {children}
    </AriaMenuSection>
  );
}

export function MenuSeparator(): ReactNode {
  return <Separator className={styles.separator} />;
}
