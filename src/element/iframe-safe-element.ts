import { adoptStyles, LitElement, type CSSResultOrNative } from 'lit';
import { viewOf } from './host.js';

/**
 * A LitElement that keeps its styles in an iframe. A constructed style sheet serves only the
 * document that it was made in, and Lit makes each one once.
 */
export class IframeSafeElement extends LitElement {
  #styledFor?: Document;

  override connectedCallback(): void {
    super.connectedCallback();
    const root = this.renderRoot as ShadowRoot;
    // jsdom has no constructed style sheets, and nothing to style.
    if (!root.adoptedStyleSheets) return;
    if (this.#styledFor === this.ownerDocument && root.adoptedStyleSheets.length) return;
    this.#styledFor = this.ownerDocument;
    const { elementStyles } = this.constructor as typeof IframeSafeElement;
    if (this.ownerDocument === document) adoptStyles(root, elementStyles);
    else root.adoptedStyleSheets = elementStyles.map((style) => this.#copy(style));
  }

  protected override createRenderRoot(): ShadowRoot {
    const { shadowRootOptions } = this.constructor as typeof IframeSafeElement;
    return this.shadowRoot ?? this.attachShadow(shadowRootOptions);
  }

  #copy(style: CSSResultOrNative): CSSStyleSheet {
    const rules = 'cssText' in style ? [style] : [...style.cssRules];
    const sheet = new (viewOf(this).CSSStyleSheet)();
    sheet.replaceSync(rules.map(({ cssText }) => cssText).join(''));
    return sheet;
  }
}
