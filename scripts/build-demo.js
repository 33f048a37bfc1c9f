// Makes build/site, the demo as a static site, and build/demo/server. It needs dist/.
import { copyFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { run, TSC } from './run.js';

await run(TSC, '-p', 'demo');
for (const input of ['build/demo/page/main.js', 'build/demo/host/worker.js']) {
  const bundle = await rollup({
    input,
    plugins: [nodeResolve({ exportConditions: ['browser', 'production'] })],
  });
  await bundle.write({ dir: 'build/site' });
  await bundle.close();
}
for (const file of ['index.html', 'style.css', 'icon.svg'])
  copyFileSync(`demo/page/${file}`, `build/site/${file}`);
copyFileSync('dist/vdt-terminal.min.js', 'build/site/vdt-terminal.min.js');
