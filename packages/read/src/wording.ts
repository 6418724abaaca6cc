export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function listed(names: readonly string[], maxCount = 5): string {
  const shown = names.slice(0, maxCount).map((name) => `"${name}"`);
  return names.length > maxCount ? `${shown.join(', ')} and ${names.length - maxCount} more` : shown.join(', ');
}
