import { StrictMode, useEffect, useRef, useState, type JSX } from 'react';
import { createRoot } from 'react-dom/client';
import 'vdt-terminal';
import type { VdtTerminal } from 'vdt-terminal/element';
import 'vdt-terminal/keyboard';
import type { VdtTerminal as Component } from 'vdt-terminal/react';

function App(): JSX.Element {
  const terminal = useRef<VdtTerminal>(null);
  const [sent, setSent] = useState('');
  useEffect(() => {
    const element = terminal.current!;
    const { port1, port2 } = new MessageChannel();
    port2.onmessage = ({ data }) => port2.postMessage(data);
    element.connect(port1);
    return () => element.disconnect();
  }, []);
  return (
    <>
      <vdt-terminal
        id="in-react"
        ref={terminal}
        baud={7200}
        model="regent-200"
        autoScroll={false}
        phosphor={sent ? 'amber' : 'green'}
        ondata={({ detail }) => setSent((text) => text + String.fromCharCode(...detail))}
      />
      <vdt-keyboard for="in-react" />
      <output>{sent}</output>
    </>
  );
}

// @ts-expect-error The types know each setting's values.
export const refused = <vdt-terminal phosphor="purple" />;
export const typed = (Tag: typeof Component): JSX.Element[] => [
  <Tag ref={(element) => element?.write('')} baud={300} onClose={({ detail }) => detail.reason} />,
  // @ts-expect-error So do the component's.
  <Tag phosphor="purple" />,
];
document
  .createElement('vdt-terminal')
  .addEventListener('close', ({ detail }) => detail.reason.length);

createRoot(document.getElementById('react')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
