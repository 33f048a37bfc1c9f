// The self-contained files bundle the build of Lit that also loads where there is no DOM. This
// stands in for the server-side DOM that it would bring along: nothing is rendered there.
export class HTMLElement {}
export const customElements = undefined;
