import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
    position: relative;
    contain: size;
    contain-intrinsic-size: var(--natural-width, 750px);
    aspect-ratio: var(--natural-ratio, 4 / 3);
    min-width: 0;
    min-height: 0;
    max-width: 100%;
    vertical-align: top;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:focus-within:not(:fullscreen)) {
    outline: 2px solid var(--vdt-focus-color, #4a90e2);
    outline-offset: 2px;
  }
  .tube,
  .input,
  .bell {
    position: absolute;
    inset: 0;
    box-sizing: border-box;
    margin: 0;
    overflow: hidden;
    border-radius: inherit;
  }
  .tube {
    background: var(--paper, #0c100e);
    forced-color-adjust: none;
  }
  canvas {
    position: absolute;
  }
  .input {
    width: 100%;
    height: 100%;
    opacity: 0;
    resize: none;
    font-size: 16px;
  }
  .bell {
    border: 8px solid var(--vdt-bell-color, #ffac14);
    opacity: 0;
    pointer-events: none;
  }
  .message {
    padding: 1em;
    color: #eee;
    font: 16px monospace;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: pre;
  }
  .probe {
    color: var(--vdt-foreground, transparent);
    background: var(--vdt-background, transparent);
    transition: 1ms;
  }
  @media (forced-colors: active) {
    .probe {
      color: CanvasText;
      background: Canvas;
    }
  }
`;
