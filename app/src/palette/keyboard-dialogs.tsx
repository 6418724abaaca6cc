import type { ReactNode } from 'react';
import { useDialog } from '../header/dialogs.ts';
import { Palette } from './palette.tsx';
import { ShortcutsDialog } from './shortcuts-dialog.tsx';

export function KeyboardDialogs({ isInWorkspace }: { readonly isInWorkspace: boolean }): ReactNode {
  const open = useDialog((state) => state.open);
  if (open === 'palette') return <Palette isInWorkspace={isInWorkspace} />;
  return open === 'shortcuts' && <ShortcutsDialog />;
}
