// A page that a server renders and the browser hydrates, as Next.js does.
import { createElement, useRef, useState } from 'react';
import 'vdt-terminal';
import { VdtTerminal } from 'vdt-terminal/react';

export function Page({ src }) {
  const terminal = useRef(null);
  const [sent, setSent] = useState('');
  const [bells, setBells] = useState(0);
  const [isOpen, setOpen] = useState(false);
  return createElement(
    'main',
    null,
    createElement(VdtTerminal, {
      id: 'tty',
      className: 'wide',
      ref: terminal,
      baud: 7200,
      model: 'regent-200',
      autoLineFeed: true,
      autoScroll: false,
      phosphor: sent ? undefined : 'amber',
      muted: true,
      keymap: { x: 'why' },
      src,
      onOpen: () => setOpen(terminal.current.connection.state === 'open'),
      onData: ({ detail }) => setSent(sent + String.fromCharCode(...detail)),
      onbell: () => setBells((count) => count + 1),
    }),
    createElement('output', null, `${isOpen} ${sent} ${bells}`),
  );
}
