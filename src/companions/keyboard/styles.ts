import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    container-type: inline-size;
    user-select: none;
    -webkit-user-select: none;
    -webkit-touch-callout: none;
  }
  :host([hidden]) {
    display: none;
  }
  .board {
    /* The keys are where they are, whichever way the page reads. */
    direction: ltr;
    display: grid;
    grid-template-columns: 15fr auto;
    gap: 8px 14px;
    padding: 10px;
    border-radius: 10px;
    background: var(--vdt-board-color, #2a2825);
  }
  .functions {
    grid-column: 1 / -1;
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
  .leds {
    display: flex;
    gap: 12px;
    margin-left: auto;
    padding: 0 6px;
  }
  .led {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 4px;
    color: #fff;
    font:
      600 9px/1 system-ui,
      sans-serif;
    white-space: nowrap;
  }
  .led::after {
    content: '';
    width: 9px;
    height: 9px;
    border: 1px solid #000;
    border-radius: 50%;
    background: #4a2420;
    forced-color-adjust: none;
  }
  .lit::after {
    background: var(--vdt-led-color, #ff4a30);
    box-shadow: 0 0 6px var(--vdt-led-color, #ff4a30);
  }
  .typing {
    display: grid;
    gap: 4px;
    min-width: 0;
  }
  .row {
    display: flex;
    gap: 4px;
  }
  .pad {
    display: grid;
    grid-template-columns: repeat(4, 38px);
    align-content: start;
    gap: 4px;
  }
  .pad:not(:has(button)) {
    display: none;
  }
  /* A pad that lacks a key keeps its rows. */
  .pad [data-key='Numpad1'],
  .pad [data-key='Numpad4'] {
    grid-column-start: 1;
  }
  .pad .wide {
    grid-column: span 2;
  }
  button {
    flex: var(--width) 1 0;
    min-width: 0;
    height: 40px;
    padding: 0;
    overflow: hidden;
    border: 1px solid #0008;
    border-bottom-width: 3px;
    border-radius: 5px;
    background: var(--vdt-key-color, #e4ddcc);
    color: var(--vdt-key-text-color, #201e1b);
    font:
      600 15px/1.05 system-ui,
      sans-serif;
    cursor: pointer;
    touch-action: manipulation;
  }
  .named {
    background: var(--vdt-function-key-color, #57524b);
    color: #fff;
    font-size: 10px;
  }
  .functions button {
    flex-basis: 50px;
    max-width: 110px;
    height: 34px;
  }
  .symbol {
    font-size: 15px;
  }
  button:active,
  [aria-pressed='true'] {
    border-bottom-width: 1px;
    background: #ffac14;
    color: #201e1b;
  }
  .locked {
    text-decoration: underline 2px;
  }
  button:focus-visible {
    outline: 2px solid var(--vdt-focus-color, #4a90e2);
  }
  @media (forced-colors: active) {
    [aria-pressed='true'] {
      outline: 2px solid Highlight;
    }
  }
  @container (max-width: 620px) {
    .board {
      grid-template-columns: 1fr;
      padding: 5px 3px;
    }
    .row,
    .typing,
    .functions,
    .pad {
      gap: 2px;
    }
    .functions button {
      flex-basis: 40px;
    }
    /* The pad lies flat: a row of its digits in order, and a row of the rest. */
    .pad {
      grid-template-columns: repeat(10, 1fr);
    }
    .pad button {
      order: var(--order);
      height: 34px;
    }
    .pad [data-key='Numpad4'],
    .pad [data-key='Numpad0'] {
      grid-column: auto;
    }
    .pad .named {
      grid-column: span 7;
    }
    .pad [data-key^='PF'] {
      order: 0;
      grid-column: span 2;
    }
    .leds {
      gap: 7px;
    }
    .named:not(.symbol) {
      font-size: 8.5px;
    }
    /* Smaller still, if the legend's longest word would not fit. */
    .row .named:not(.symbol) {
      font-size: min(8.5px, 8cqi * var(--width) / var(--letters));
    }
  }
`;
