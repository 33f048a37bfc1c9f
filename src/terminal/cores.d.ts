/** A compiled core, in hexadecimal. scripts/embed-core.js provides these. */
declare module 'core:*' {
  const hex: string;
  export default hex;
}
