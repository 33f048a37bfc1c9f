import type { Point } from '../display/picture.js';

/** Where a pointer is within the event's target. The browser has taken CSS transforms out. */
export function pointOf(event: PointerEvent): Point {
  // It leaves CSS zoom in.
  const zoom = zoomOf(event.currentTarget as Element);
  return { x: event.offsetX / zoom, y: event.offsetY / zoom };
}

/** Safari has no `currentCSSZoom`, so there it is multiplied up from the root. */
function zoomOf(element?: Element): number {
  if (!element) return 1;
  const { currentCSSZoom, assignedSlot, parentElement, parentNode } = element;
  const parent = assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
  return currentCSSZoom ?? (+getComputedStyle(element).zoom || 1) * zoomOf(parent);
}
