/** "today, 14:05", or "3 Mar 2024, 14:05". */
export function formatSavedTime(time: number): string {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  const day = isToday ? 'today' : date.toLocaleDateString('en-GB', { dateStyle: 'medium' });
  return `${day}, ${date.toLocaleTimeString('en-GB', { timeStyle: 'short' })}`;
}
