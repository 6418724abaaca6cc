import { create } from 'zustand';

type DialogName = 'export' | 'share' | 'palette' | 'shortcuts';

/** The dialogs that open from more than one place: the header, the palette or a shortcut. */
export const useDialog = create<{ readonly open: DialogName | undefined }>(() => ({ open: undefined }));

export const openDialog = (open: DialogName): void => useDialog.setState({ open });

export const closeDialog = (): void => useDialog.setState({ open: undefined });
