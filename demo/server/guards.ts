// This server hands out a shell, so it answers only the person who started it.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const TOKEN = randomBytes(24).toString('base64url');

/**
 * Refuses a page that reaches this address under another name, as by DNS rebinding. The port proves
 * nothing: a forwarded one differs from ours, and 80 is left out.
 */
export function hasOurHost({ headers }: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(headers.host ?? '');
}

/** A browser names the page in every WebSocket handshake. */
export function hasOurOrigin({ headers }: IncomingMessage): boolean {
  return headers.origin === `http://${headers.host}`;
}

export function hasToken(url: URL): boolean {
  const [given, wanted] = [Buffer.from(url.searchParams.get('token') ?? ''), Buffer.from(TOKEN)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}
