// The headless terminals that are compared, each 24 by 80, and with no scrollback where that is a choice.
import { readFileSync } from 'node:fs';
import { WasmBridge } from '@wterm/core';
import xterm from '@xterm/headless';
import { Terminal } from 'vdt-terminal/headless';

/** @typedef {{ writeAll(chunks: Uint8Array[]): unknown, lines(): string[] }} Contender */

/** @param {(row: number) => string} read */
const rows = (read) => Array.from({ length: 24 }, (_, row) => read(row).trimEnd());

/**
 * @param {string} model
 * @returns {Contender}
 */
export function ours(model) {
  const terminal = new Terminal({ model });
  return {
    writeAll(chunks) {
      for (const chunk of chunks) terminal.write(chunk);
    },
    lines: () => rows((row) => terminal.lines()[row]),
  };
}

/** @returns {Promise<Record<string, Contender>>} */
export async function makePeers() {
  return {
    '@xterm/headless': makeXterm(),
    'ghostty-web': await makeGhostty(),
    '@wterm/core': await makeWterm(),
  };
}

/** @returns {Contender} */
function makeXterm() {
  const terminal = new xterm.Terminal({
    cols: 80,
    rows: 24,
    scrollback: 0,
    allowProposedApi: true,
  });
  return {
    writeAll(chunks) {
      for (const chunk of chunks) terminal.write(chunk);
      return new Promise((resolve) => terminal.write('', () => resolve(null)));
    },
    lines: () => rows((row) => terminal.buffer.active.getLine(row)?.translateToString() ?? ''),
  };
}

/** @returns {Promise<Contender>} */
async function makeGhostty() {
  Object.assign(globalThis, { self: globalThis });
  const { Ghostty } = await import('ghostty-web');
  const binary = readFileSync(new URL(import.meta.resolve('ghostty-web/ghostty-vt.wasm')));
  const { instance } = await WebAssembly.instantiate(binary, { env: { log() {} } });
  // To ghostty-web, a limit of 0 means no limit.
  const terminal = new Ghostty(instance).createTerminal(80, 24, { scrollbackLimit: 1 });
  return {
    writeAll(chunks) {
      for (const chunk of chunks) terminal.write(chunk);
    },
    lines() {
      terminal.update();
      return rows((row) =>
        String.fromCodePoint(...(terminal.getLine(row) ?? []).map((cell) => cell.codepoint || 32)),
      );
    },
  };
}

/** @returns {Promise<Contender>} */
async function makeWterm() {
  const terminal = await WasmBridge.load();
  terminal.init(80, 24);
  return {
    writeAll(chunks) {
      for (const chunk of chunks) terminal.writeRaw(chunk);
    },
    lines: () =>
      rows((row) =>
        String.fromCodePoint(
          ...Array.from({ length: 80 }, (_, column) => terminal.getCell(row, column).char || 32),
        ),
      ),
  };
}
