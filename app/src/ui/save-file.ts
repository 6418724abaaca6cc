/** Hands a file to the browser's downloads. */
export function saveFile(name: string, content: Blob | string): void {
  const url = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  // The download reads the address a moment after the click.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
