import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListBox, ListBoxItem, Popover } from 'react-aria-components';
import { ItemText } from './item-text.tsx';
import styles from './list.module.css';
import overlay from './overlay.module.css';

export interface Option<Value extends string = string> {
  readonly value: Value;
  readonly label: string;
  readonly description?: string;
}

/** The list that a Select or a ComboBox opens. */
export function OptionList({ options }: { readonly options: readonly Option[] }): ReactNode {
  return (
    <Popover placement="bottom start" offset={4} className={overlay.popover}>
      <ListBox className={styles.list}>
        {options.map(({ value, label, description }) => (
          <ListBoxItem key={value} id={value} textValue={label} className={styles.item}>
            {({ isSelected }) => (
              <>
                <ItemText label={label} description={description} />
                {isSelected && <Check size={15} aria-hidden />}
              </>
            )}
          </ListBoxItem>
        ))}
      </ListBox>
    </Popover>
  );
}
