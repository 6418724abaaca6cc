import { BookOpen, CircleHelp, GraduationCap, Keyboard } from 'lucide-react';
import type { ReactNode } from 'react';
import { manualUrl } from '../offline/manual.ts';
import { IconButton, Menu, MenuItem } from '../ui/index.ts';
import { openDialog } from './dialogs.ts';

export function HelpMenu(): ReactNode {
  return (
    <Menu placement="bottom end" trigger={<IconButton icon={CircleHelp} label="Help" />}>
      <MenuItem icon={GraduationCap} label="Tutorial" href={manualUrl('tutorial')} target="_blank" />
      <MenuItem icon={BookOpen} label="Manual" href={manualUrl()} target="_blank" />
      <MenuItem icon={Keyboard} label="Keyboard shortcuts" onAction={() => openDialog('shortcuts')} />
    </Menu>
  );
}
