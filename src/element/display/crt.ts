// The look of a tube, in WebGL 2: scan lines, glow, persistence and a slight curve.
import type { Band } from '../../terminal/beam.js';
import type { Frame } from '../../terminal/screen.js';
import { CURVE, INSET } from './curvature.js';

const VERTEX = `#version 300 es
out vec2 place;
void main() {
  place = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4. - 1.;
  gl_Position = vec4(place, 0, 1);
}`;

// The scan lines are straight: bent ones would beat against the rows of pixels.
const FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D dots;
uniform vec3 paper;
in vec2 place;
out vec4 colour;
void main() {
  vec2 bent = place * (${INSET} + ${CURVE} * place.yx * place.yx);
  vec2 size = vec2(textureSize(dots, 0)), at = bent * vec2(.5, -.5) + .5;
  vec3 glow = vec3(0), beam = texture(dots, at - vec2(0, fract(at.y * size.y) - .5) * .5 / size).rgb;
  for (float turn = .4; turn < 6.3; turn += .8) glow += texture(dots, at + vec2(2. * cos(turn), sin(turn)) / size).rgb;
  if (at != clamp(at, 0., 1.)) glow = 8. * (beam = paper / 255.);
  beam *= 1. + .2 * sin(3.1416 * (1. - place.y) * size.y);
  vec2 inside = 1. - smoothstep(1.018, 1.024, abs(bent));
  colour = vec4((beam + (1. - beam) * glow * .035) * (1. - .08 * dot(place, place)) * inside.x * inside.y, 1);
}`;

/** Milliseconds: the phosphor's time constant, and how long it is followed after a change. */
const DECAY = 60;
const AFTERGLOW = 300;

/** Takes what is new in a frame, at a pixel to a dot. Returns whether the old is still fading. */
export type Crt = (bands: Iterable<Band>, frame: Frame, persists: boolean) => boolean;

/** Returns nothing where WebGL 2 is not to be had. */
export function makeCrt(canvas: HTMLCanvasElement): Crt | undefined {
  const gl = canvas.getContext('webgl2', {
    alpha: false,
    antialias: false,
    preserveDrawingBuffer: true,
  });
  if (!gl || gl.isContextLost()) return;
  const program = gl.createProgram();
  [VERTEX, FRAGMENT].forEach((source, index) => {
    const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return;
  gl.useProgram(program);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ZERO, gl.CONSTANT_ALPHA);
  let size = '';
  let changed = 0;
  let drawn = 0;

  return (bands, { width, height, paper }, persists) => {
    const now = performance.now();
    if (size !== `${width}x${height}`)
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    size = `${width}x${height}`;
    for (const { top, data } of bands) {
      const lines = data.length / (4 * width);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, top, width, lines, gl.RGBA, gl.UNSIGNED_BYTE, data);
      gl.uniform3f(gl.getUniformLocation(program, 'paper'), ...paper);
      changed = now;
    }
    const fades = persists && now - changed < AFTERGLOW;
    gl.viewport(0, 0, canvas.width, canvas.height);
    gl.blendColor(0, 0, 0, fades ? Math.exp(-Math.min(now - drawn, 30) / DECAY) : 0);
    // The first pass dims what is there. The second keeps the brighter of that and the picture.
    for (const equation of [gl.FUNC_ADD, gl.MAX]) {
      gl.blendEquation(equation);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
    drawn = now;
    return fades;
  };
}
