/** For both builds. */
export const settings: Readonly<Record<string, string>> = {
  autoinstall_known_extensions: 'false',
  autoload_known_extensions: 'false',
  preserve_insertion_order: 'true',
  // An automatic checkpoint has nothing to save in memory, yet takes seconds on a wide table and doubles its size.
  checkpoint_threshold: '1TB',
};
