/** The name that pasted text goes by. It has no ending, so only its content says what it is. */
export const pastedName = 'pasted';
