import type { SerialDevice } from './serial.js';

interface Serial {
  getPorts(): Promise<SerialDevice[]>;
}

/**
 * Returns a function that gives the port for each attempt. A USB adapter that is plugged in again
 * is a new `SerialPort`, known only by its maker and product. One that was there beside the old port
 * is another adapter of the same kind, and is never taken.
 */
export function replugger(port: SerialDevice): () => SerialDevice | Promise<SerialDevice> {
  const { serial } = (globalThis.navigator ?? {}) as { serial?: Serial };
  const identity = identityOf(port);
  let neighbours: SerialDevice[] = [];
  let isFirst = true;

  async function find(): Promise<SerialDevice> {
    const ports = await serial!.getPorts().catch((): SerialDevice[] => []);
    const present = ports.filter(({ connected }) => connected !== false);
    const isReturned = (other: SerialDevice): boolean =>
      identityOf(other) === identity && !neighbours.includes(other) && !other.readable;
    if (!present.includes(port)) port = present.find(isReturned) ?? port;
    if (present.includes(port)) neighbours = present;
    return port;
  }

  return () => {
    if (!serial || !identity) return port;
    if (!isFirst) return find();
    isFirst = false;
    void find();
    return port;
  };
}

function identityOf(port: SerialDevice): string | undefined {
  const { usbVendorId, usbProductId } = port.getInfo?.() ?? {};
  return usbVendorId === undefined ? undefined : `${usbVendorId}:${usbProductId}`;
}
