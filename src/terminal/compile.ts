import { inflateSync } from 'fflate/browser';

function compile(packed: string): WebAssembly.Module {
  const text = atob(packed);
  const deflated = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) deflated[index] = text.charCodeAt(index);
  try {
    return new WebAssembly.Module(inflateSync(deflated) as Uint8Array<ArrayBuffer>);
  } catch (cause) {
    const advice =
      "It needs WebAssembly with SIMD, and a Content-Security-Policy must allow 'wasm-unsafe-eval'";
    throw new Error(`The terminal cannot start. ${advice}. (${(cause as Error).message})`, {
      cause,
    });
  }
}

/** A core is compiled when its first terminal starts, and only once. */
export function compileLazily(packed: string): () => WebAssembly.Module {
  let compiled: WebAssembly.Module | undefined;
  return () => (compiled ??= compile(packed));
}
