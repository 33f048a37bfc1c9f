/** A compiled core, deflated, in base64. scripts/embed-core.js provides these. */
declare module 'core:*' {
  const packed: string;
  export default packed;
}
