import { models } from '../models/catalogue.js';
import type { ModelInfo } from '../models/types.js';
import { canPaint, viewOf } from '../element/host.js';
import { IframeSafeElement } from '../element/iframe-safe-element.js';
import type { VdtTerminal } from '../element/vdt-terminal.js';

/** An element that serves the <vdt-terminal> whose id is in its `for` attribute. */
export class Companion extends IframeSafeElement {
  static override properties = { for: { reflect: true } };

  /**
   * The terminal's id, in the same document or shadow root.
   * @attr
   */
  declare for: string | undefined;

  #target?: VdtTerminal;
  #observer?: MutationObserver;
  #attachment?: AbortController;
  readonly #refresh = (): void => this.requestUpdate();

  protected get target(): VdtTerminal | undefined {
    return this.#target;
  }

  protected get model(): ModelInfo | undefined {
    try {
      return this.#target && models[this.#target.terminal.model];
    } catch {
      // The terminal cannot start, and says so itself.
      return undefined;
    }
  }

  /** Called when it has found its terminal. The signal aborts when it loses it. */
  protected attach?(target: VdtTerminal, signal: AbortSignal): void;

  /** Asked once a frame while the screen changes. A change of settings always renders. */
  protected showsStale?(): boolean;

  override connectedCallback(): void {
    super.connectedCallback();
    // The terminal may come later in the page, or be replaced.
    this.#observer = new MutationObserver(() => this.#find() !== this.#target && this.#refresh());
    this.#observer.observe(this.getRootNode(), {
      childList: true,
      subtree: true,
      attributeFilter: ['id'],
    });
    this.#refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.#follow(undefined);
  }

  protected override willUpdate(): void {
    this.#follow(this.isConnected ? this.#find() : undefined);
  }

  #find(): VdtTerminal | undefined {
    const element = (this.getRootNode() as Document).getElementById?.(this.for ?? '');
    if (!element?.localName.includes('-')) return;
    const { customElements } = viewOf(this);
    if (!customElements.get(element.localName))
      void customElements.whenDefined(element.localName).then(this.#refresh);
    return 'terminal' in element ? (element as VdtTerminal) : undefined;
  }

  #follow(target: VdtTerminal | undefined): void {
    if (target === this.#target) return;
    this.#attachment?.abort();
    this.#target = target;
    if (!target) return;
    const { signal } = (this.#attachment = new AbortController());
    target.addEventListener('settings', this.#refresh, { signal });
    if (!this.model) return;
    if (this.showsStale && canPaint(this)) this.#watchScreen(target, signal);
    this.attach?.(target, signal);
  }

  #watchScreen({ terminal }: VdtTerminal, signal: AbortSignal): void {
    let request = 0;
    const check = (): void => {
      request = 0;
      if (!signal.aborted && this.showsStale!()) this.requestUpdate();
    };
    const change = (): void => void (request ||= viewOf(this).requestAnimationFrame(check));
    terminal.watch({ change }, signal);
  }
}
