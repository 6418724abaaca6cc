/** The file name of pasted text. It has no extension, so its format is detected from its content. */
export const pastedName = 'pasted';
