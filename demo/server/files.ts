import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

export interface File {
  type: string;
  body: Buffer | string;
}

/** The site, read once. A request is only ever looked up here, so no path can lead anywhere else. */
export function readSite(folder: string): Map<string, File> {
  const files = new Map<string, File>();
  for (const name of readdirSync(folder)) {
    const type = TYPES[extname(name)];
    if (type)
      files.set(name === 'index.html' ? '/' : `/${name}`, {
        type,
        body: readFileSync(join(folder, name)),
      });
  }
  return files;
}
