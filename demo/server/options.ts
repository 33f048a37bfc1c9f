import { parseArgs } from 'node:util';

/** What the Backspace key sends to a host other than the shell. */
type Backspace = 'bs' | 'del';

export interface Program {
  kind: 'pty';
  command?: string[];
  backspace: Backspace;
}

/** Where a terminal's bytes go. It comes from the command line, and never from the page. */
export type Target = Program | { kind: 'telnet'; host: string; port: number; backspace: Backspace };

export interface Options {
  port: number;
  target: Target;
}

export const USAGE =
  'Usage: npm start -- [--port PORT] [--backspace bs|del] [--telnet HOST:PORT | -- COMMAND [ARGUMENT...]]';

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      port: { type: 'string', default: '0' },
      backspace: { type: 'string', default: 'bs' },
      telnet: { type: 'string' },
    },
  });
  const port = portOf(values.port, 0);
  const { backspace } = values;
  if (backspace !== 'bs' && backspace !== 'del')
    throw new Error(`--backspace takes bs or del, not "${backspace}".`);
  const command = positionals.length ? positionals : undefined;
  if (values.telnet === undefined) return { port, target: { kind: 'pty', command, backspace } };
  if (command) throw new Error('Give either --telnet or a command, not both.');
  const [, host, hostPort] = /^\[?(.+?)\]?:(\d+)$/.exec(values.telnet) ?? [];
  if (!host) throw new Error(`--telnet takes HOST:PORT, not "${values.telnet}".`);
  return { port, target: { kind: 'telnet', host, port: portOf(hostPort, 1), backspace } };
}

function portOf(text: string, least: number): number {
  if (/^\d+$/.test(text) && +text >= least && +text <= 65535) return +text;
  throw new Error(`A port is a number from ${least} to 65535, not "${text}".`);
}
