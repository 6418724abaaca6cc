import { create } from 'zustand';

/** The export dialog opens on the format that was last chosen. */
export const useChosenFormat = create(() => ({ id: 'yaml' }));

export const chooseFormat = (id: string): void => useChosenFormat.setState({ id });
