/** The characters from one to another, with both. */
export function span(first: string, last: string): string {
  const start = first.charCodeAt(0);
  const codes = Array.from({ length: last.charCodeAt(0) - start + 1 }, (_, at) => start + at);
  return String.fromCharCode(...codes);
}
