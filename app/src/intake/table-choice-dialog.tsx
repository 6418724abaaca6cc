import { counted } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { Menu } from 'react-aria-components';
import { Button, Dialog, MenuItem } from '../ui/index.ts';
import { pastedName } from './pasted.ts';
import type { TableChoice } from './table-choice.ts';

export function TableChoiceDialog({ choice }: { readonly choice: TableChoice }): ReactNode {
  const { fileName, tables, answer } = choice;
  return (
    <Dialog
      title={`${fileName === pastedName ? 'The pasted text' : fileName} has ${counted(tables.length, 'table')}`}
      onClose={() => answer([])}
      footer={<Button onPress={() => answer(tables)}>Import all</Button>}
    >
      <p>Which one do you want to import?</p>
      <Menu aria-label="Tables" autoFocus="first">
        {tables.map((table, index) => (
          <MenuItem
            key={index}
            label={table.name}
            description={[
              counted(table.document.columns?.length ?? 0, 'column'),
              ...(table.losses.length > 0 ? [`${counted(table.losses.length, 'detail')} not imported`] : []),
            ].join(' · ')}
            onAction={() => answer([table])}
          />
        ))}
      </Menu>
    </Dialog>
  );
}
