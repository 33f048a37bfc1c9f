// The slight curve of the `crt` look, which the pointer and the caret have to follow.

/** The picture is drawn in by this much at the middle of an edge, and by this much more at a corner. */
export const INSET = 1.025;
export const CURVE = 0.02;

/** From 0 to 1, across and down. */
interface Share {
  x: number;
  y: number;
}

/** The part of the flat picture that shows at a point of the canvas, as the shader has it. */
export function bend({ x, y }: Share): Share {
  const along = (one: number, other: number): number =>
    0.5 + (one - 0.5) * (INSET + CURVE * (2 * other - 1) ** 2);
  return { x: along(x, y), y: along(y, x) };
}

/** The curve is so slight that one correction comes within a pixel. */
export function unbend(flat: Share): Share {
  const { x, y } = bend(flat);
  return { x: flat.x - (x - flat.x) / INSET, y: flat.y - (y - flat.y) / INSET };
}
