import { useState } from 'react';

interface TypedText {
  readonly text: string;
  type(text: string): void;
  endTyping(): void;
}

/**
 * Keeps what is being typed on screen while the parent normalises it (`1.` to `1`) or rejects it. A value that changes
 * later than the keystroke, as by undo, replaces it.
 */
export function useTypedText(value: string, onChange: (text: string) => void): TypedText {
  const [typed, setTyped] = useState<{ readonly text: string; readonly resultingValue?: string }>();
  if (typed && typed.resultingValue === undefined) setTyped({ text: typed.text, resultingValue: value });
  else if (typed && typed.resultingValue !== value) setTyped(undefined);
  return {
    text: typed?.text ?? value,
    type(text) {
      setTyped({ text });
      onChange(text);
    },
    endTyping: () => setTyped(undefined),
  };
}
