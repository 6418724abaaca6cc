import { useState } from 'react';

interface TypedText {
  readonly text: string;
  type(text: string): void;
  settle(): void;
}

/**
 * Keeps what is being typed on screen while its owner spells it otherwise (`1.` as `1`) or refuses it.
 * A value that changes later than the keystroke, as by undo, takes over.
 */
export function useTypedText(value: string, onChange: (text: string) => void): TypedText {
  const [typed, setTyped] = useState<{ readonly text: string; readonly gave?: string }>();
  if (typed && typed.gave === undefined) setTyped({ text: typed.text, gave: value });
  else if (typed && typed.gave !== value) setTyped(undefined);
  return {
    text: typed?.text ?? value,
    type(text) {
      setTyped({ text });
      onChange(text);
    },
    settle: () => setTyped(undefined),
  };
}
