// Where the cells are on the tube's face.
import { bend, unbend } from './curvature.js';
import type { Grid } from './geometry.js';

/** In CSS pixels from the corner of the tube, before any CSS transform. */
export interface Point {
  x: number;
  y: number;
}

/** In cells, with fractions. It may be off the screen. */
export interface Place {
  row: number;
  column: number;
}

export class Picture {
  readonly box: DOMRectReadOnly;
  readonly grid: Grid;
  readonly #isCurved: boolean;

  constructor(box: DOMRectReadOnly, grid: Grid, isCurved: boolean) {
    this.box = box;
    this.grid = grid;
    this.#isCurved = isCurved;
  }

  get rowHeight(): number {
    return this.box.height / this.grid.rows;
  }

  placeAt(point: Point): Place {
    const { box, grid } = this;
    const shown = { x: (point.x - box.x) / box.width, y: (point.y - box.y) / box.height };
    const { x, y } = this.#isCurved ? bend(shown) : shown;
    return { row: y * grid.rows, column: x * grid.columns };
  }

  pointAt({ row, column }: Place): Point {
    const { box, grid } = this;
    const flat = { x: column / grid.columns, y: row / grid.rows };
    const { x, y } = this.#isCurved ? unbend(flat) : flat;
    return { x: box.x + x * box.width, y: box.y + y * box.height };
  }
}
