// Drives <vdt-toolbar> in a page of `visit`, as a user would.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, until } from './browser.js';

export async function toolbarOf(t, page) {
  const downloads = scratchFolder(t);
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath: downloads,
  });
  const find = (id) => page.waitForSelector(`vdt-toolbar >>> #${id}`);
  const textOf = async (id) => (await find(id)).evaluate((node) => node.textContent.trim());
  return {
    find,
    click: async (id) => (await find(id)).click(),
    choose: async (value) => (await find('protocol')).select(value),
    async fill(id, text) {
      const field = await find(id);
      await field.click({ count: 3 });
      await field.type(`${text}`);
      await field.press('Tab');
    },
    says: (id, pattern) =>
      until(
        async () => pattern.test(await textOf(id)),
        async () => `${pattern} in "${await textOf(id)}"`,
      ),
    async pick(...paths) {
      const [chooser] = await Promise.all([
        page.waitForFileChooser(),
        (await find('send')).click(),
      ]);
      await chooser.accept(paths);
    },
    /** Takes the file that the browser has saved under such a name. */
    async saved(pattern) {
      const isWhole = (name) =>
        pattern.test(name) &&
        statSync(join(downloads, name)).size &&
        !existsSync(join(downloads, `${name}.crdownload`));
      const path = join(
        downloads,
        await until(
          () => readdirSync(downloads).find(isWhole),
          () => `${pattern} in ${readdirSync(downloads)}`,
        ),
      );
      const bytes = new Uint8Array(readFileSync(path));
      rmSync(path);
      return bytes;
    },
  };
}
