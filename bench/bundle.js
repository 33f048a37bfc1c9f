import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

/**
 * One minified module, as an application's bundler would make it. It is in ASCII, as the package's
 * single files are: a browser parses that sooner.
 * @param {string} input
 */
export async function bundle(input) {
  const plugins = [nodeResolve({ browser: true }), terser({ format: { ascii_only: true } })];
  const build = await rollup({ input, plugins, onwarn() {} });
  return (await build.generate({ inlineDynamicImports: true })).output[0].code;
}
