// Runs in the page: what the browser really shows, from screenshots.
import { frames, inside, page, toBytes } from './page.js';

// Headless Firefox has none on a machine without a display.
export const hasWebGl = !!document.createElement('canvas').getContext('webgl2');

export async function decode(blob, box) {
  const bitmap = await createImageBitmap(blob);
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(...(box ?? [0, 0, bitmap.width, bitmap.height]));
}

/** The device pixels where an element is. */
export async function photograph(element) {
  await frames();
  const png = await page('screenshot', {
    encoding: 'base64',
    captureBeyondViewport: false,
    optimizeForSpeed: !navigator.userAgent.includes('Firefox'),
  });
  const { x, y, width, height } = element.getBoundingClientRect();
  const box = [x, y, width, height].map((length) => Math.round(length * devicePixelRatio));
  return decode(new Blob([toBytes(atob(png))]), box);
}

export async function screenOf(terminal) {
  await frames();
  return photograph(inside(terminal, 'canvas'));
}

export function pixel({ data, width }, x, y) {
  const start = 4 * (Math.floor(y) * width + Math.floor(x));
  return [...data.subarray(start, start + 3)];
}

/** The colour of the empty middle of the screen. */
export const paperOf = (image) => pixel(image, image.width / 2, image.height / 2);

export const lightness = ([red, green, blue]) => (red + green + blue) / 3;

/** Calls `visit` with each pixel's distance from the paper's colour, and its offset. */
function contrasts(image, visit) {
  const [red, green, blue] = paperOf(image);
  const { data } = image;
  for (let at = 0; at < data.length; at += 4)
    visit(
      Math.abs(data[at] - red) + Math.abs(data[at + 1] - green) + Math.abs(data[at + 2] - blue),
      at,
    );
}

/** The colour that is farthest from the paper's. */
export function inkOf(image) {
  let [most, where] = [0, 0];
  contrasts(image, (contrast, at) => contrast > most && ([most, where] = [contrast, at]));
  return [...image.data.subarray(where, where + 3)];
}

export function inkedPixels(image) {
  let count = 0;
  contrasts(image, (contrast) => (count += contrast > 150));
  return count;
}

/** The edges of what is inked, within a part of the image. Its first pixel is taken for paper. */
export function inkBox(image, [left, top, right, bottom] = [0, 0, image.width, image.height]) {
  const paper = lightness(pixel(image, left, top));
  const box = { left: right, top: bottom, right: left, bottom: top };
  for (let y = Math.floor(top); y < bottom; y++) {
    for (let x = left; x < right; x++) {
      if (Math.abs(lightness(pixel(image, x, y)) - paper) < 60) continue;
      box.left = Math.min(box.left, x);
      box.top = Math.min(box.top, y);
      box.right = Math.max(box.right, x + 1);
      box.bottom = Math.max(box.bottom, y + 1);
    }
  }
  return box;
}

/** The thickness of each stroke that a line of pixels crosses. A grey pixel counts for its share. */
export function strokes(colours) {
  const levels = colours.map(lightness);
  const [dark, light] = [Math.min(...levels), Math.max(...levels)];
  const found = [];
  let thickness = 0;
  for (const level of [...levels, dark]) {
    const share = (level - dark) / (light - dark);
    if (share > 0.02) thickness += share;
    else if (thickness) thickness = (found.push(thickness), 0);
  }
  return found;
}
