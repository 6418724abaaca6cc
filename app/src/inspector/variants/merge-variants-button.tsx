import { Merge } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStudio } from '../../state/index.ts';
import { Button } from '../../ui/index.ts';
import { VariantsDialog } from './variants-dialog.tsx';

/** `column` is a text column's name, as problems give it. Without data, there is no button. */
export function MergeVariantsButton({ column }: { readonly column: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const hasData = useStudio(({ result }) => result !== undefined);
  if (!hasData) return null;
  return (
    <>
      <Button size="small" onPress={() => setOpen(true)}>
        <Merge size={13} aria-hidden />
        Merge variants…
      </Button>
      {isOpen && <VariantsDialog column={column} onClose={() => setOpen(false)} />}
    </>
  );
}
