/**
 * @param {string} model
 * @param {string} home What homes its cursor.
 * @returns {import('../in-page.js').Open}
 */
export const opener = (model, home) => (box, cursorBlink) => {
  const terminal = document.createElement('vdt-terminal');
  box.append(Object.assign(terminal, { model, cursorBlink }));
  terminal.addEventListener('data', ({ detail }) => terminal.write(detail));
  return { home, write: (text) => terminal.write(text), focus: () => terminal.focus() };
};
