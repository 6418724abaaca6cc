export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** "Wrote 3 values …", or no notice where nothing was counted. */
export function wroteNotice(count: number, noun: string, how: string): string[] {
  return count === 0 ? [] : [`Wrote ${counted(count, noun)} ${how}`];
}
