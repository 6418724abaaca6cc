import type { ReactNode } from 'react';

/** Renders text between backticks as code. */
export function WithCode({ text }: { readonly text: string }): ReactNode {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
