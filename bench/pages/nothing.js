/** @type {import('../in-page.js').Open} */
export default function open() {
  return { home: '', write() {}, focus() {} };
}
