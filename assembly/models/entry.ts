/** How a model takes what the operator types, as its modes stand. It starts as a plain terminal's. */
export class Entry {
  /** The bits of the cells that Tab passes over, or 0 while the model keeps no form. */
  guard: i32 = 0;
  /** Open cells at the top left are a field, though nothing guarded comes before them. */
  hasFieldAtHome: boolean = true;
  /** Keys act on the screen, and the host hears nothing until the operator sends it. */
  isBlock: boolean = false;
  /** The form itself is being drawn, and nothing on it is safe from the keys. */
  isDesign: boolean = false;
  inserts: boolean = false;

  reset(): void {
    this.guard = 0;
    this.hasFieldAtHome = true;
    this.isBlock = this.isDesign = this.inserts = false;
  }
}
