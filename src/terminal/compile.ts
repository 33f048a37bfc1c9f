/** The value of a digit in lower case. */
function digitAt(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  return code < 0x61 ? code - 0x30 : code - 0x61 + 10;
}

/** Node 20 and browsers from before 2025 lack `fromHex`. */
function bytesOf(hex: string): Uint8Array<ArrayBuffer> {
  const { fromHex } = Uint8Array as { fromHex?: typeof bytesOf };
  if (fromHex) return fromHex(hex);
  const bytes = new Uint8Array(hex.length / 2);
  for (let index = 0; index < bytes.length; index++)
    bytes[index] = 16 * digitAt(hex, 2 * index) + digitAt(hex, 2 * index + 1);
  return bytes;
}

function compile(hex: string): WebAssembly.Module {
  try {
    return new WebAssembly.Module(bytesOf(hex));
  } catch (cause) {
    const advice =
      "It needs WebAssembly with SIMD, and a Content-Security-Policy must allow 'wasm-unsafe-eval'";
    throw new Error(`The terminal cannot start. ${advice}. (${(cause as Error).message})`, {
      cause,
    });
  }
}

/** A core is compiled when its first terminal starts, and only once. */
export function compileLazily(hex: string): () => WebAssembly.Module {
  let compiled: WebAssembly.Module | undefined;
  return () => (compiled ??= compile(hex));
}
