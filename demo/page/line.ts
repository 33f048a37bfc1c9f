// The connection to the present host, and the lamp that shows its state.
import { byId, element } from './dom.js';
import { hideNotice } from './notice.js';
import { clearPanes } from './panes.js';

let call = new AbortController();

function showState(text: string, isOnLine = false): void {
  byId('state').textContent = text;
  byId('state').classList.toggle('on-line', isOnLine);
}

/** Ends the call and clears the terminal. Returns the signal that the next hang-up aborts. */
export function hangUp(): AbortSignal {
  element.disconnect();
  call.abort();
  element.terminal.reset();
  hideNotice();
  clearPanes();
  showState('Not connected');
  call = new AbortController();
  return call.signal;
}

export function connect(...[source, options]: Parameters<typeof element.connect>): void {
  element.connect(source, options);
  showConnection();
}

/** Has the lamp follow the connection that has just been made. */
export function showConnection(): void {
  const connection = element.connection!;
  showState('Connecting');
  connection.addEventListener('open', () => showState('On line', true), call);
  connection.addEventListener(
    'close',
    ({ detail }) => showState(`Off line: ${detail.reason}`),
    call,
  );
}
