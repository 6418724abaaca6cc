import { once } from 'node:events';
import { styleText } from 'node:util';

let showsProgress = false;

export function clearProgress(): void {
  if (showsProgress) process.stderr.write('\r\u001b[K');
  showsProgress = false;
}

/** One line that is written over, and only on a terminal. */
export function showProgress(label: string, share?: number): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r\u001b[K${printable(label)}${share === undefined ? '…' : ` ${Math.floor(share * 100)}%`}`);
  showsProgress = true;
}

/** Names come from files, and a control character in one must not reach the terminal as a command. */
export const printable = (text: string): string =>
  text.replace(/(?![\n\t])\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** A line on standard error, where everything goes that is not the result. */
export function printMessage(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

export function printNotices(notices: readonly (string | { readonly message: string })[]): void {
  for (const notice of notices) printMessage(`Notice: ${typeof notice === 'string' ? notice : notice.message}`);
}

export async function print(output: string | Uint8Array): Promise<void> {
  clearProgress();
  if (!process.stdout.write(output)) await once(process.stdout, 'drain');
}

export function styled(style: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}
