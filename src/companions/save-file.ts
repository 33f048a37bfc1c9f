/** Milliseconds for the browser to start reading the file. */
const GRACE = 60_000;

/** Has the browser download a file, under its name. */
export function saveFile(host: HTMLElement, file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(host.ownerDocument.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), GRACE);
}
