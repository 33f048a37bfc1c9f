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
  /* Safari before 17. */
  @supports not (contain-intrinsic-size: 1px) {
    :host {
      contain: none;
    }
    :host::before {
      content: '';
      display: block;
      width: var(--natural-width, 750px);
      max-width: 100%;
    }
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
    container-type: size;
    overflow: clip;
    background: var(--paper, #0c100e);
    print-color-adjust: exact;
    -webkit-print-color-adjust: exact;
    forced-color-adjust: none;
  }
  canvas {
    position: absolute;
    pointer-events: none;
  }
  .input {
    width: 100%;
    height: 100%;
    padding: 0;
    border: 0;
    outline: 0;
    opacity: 0;
    resize: none;
    white-space: pre;
    /* A phone zooms in on a field with smaller text. */
    font: 16px monospace;
    /* The caret is what the browser scrolls to on focus, so it starts in the middle. */
    line-height: 100cqh;
  }
  /* An unseen caret's blinking would still cost frames. */
  .input:not(.composing) {
    caret-animation: manual;
  }
  .at-cursor {
    right: auto;
    border-radius: 0;
    pointer-events: none;
  }
  /* Not the tube's colours: an IME's own highlights are made for dark text. */
  .at-cursor.composing {
    opacity: 1;
    background: #fff;
    color: #000;
  }
  /* Beside the picture, where the margin has room. */
  .scrollbar {
    --width: clamp(8px, 2cqw, 16px);
    position: absolute;
    top: var(--margin-y);
    bottom: var(--margin-y);
    right: max(var(--margin-x) - var(--width), 0px);
    width: var(--width);
    touch-action: none;
    cursor: default;
  }
  .thumb {
    position: absolute;
    right: 25%;
    width: 40%;
    border-radius: 4px;
    background: var(--ink);
    opacity: 0.45;
    pointer-events: none;
  }
  .scrollbar:is(:hover, :active) .thumb {
    opacity: 0.8;
  }
  /* A finger needs more to take hold of. */
  @media (pointer: coarse) {
    .scrollbar::before {
      content: '';
      position: absolute;
      inset: 0 0 0 -14px;
    }
  }
  .status {
    position: absolute;
    inset: var(--margin-y, 2%) var(--margin-x, 2%);
    pointer-events: none;
  }
  /* At the top right, where it is least likely to cover the host's last words. */
  .notice {
    position: absolute;
    top: 0.5em;
    right: 0.5em;
    max-width: 70%;
    padding: 0.4em 0.8em;
    border: 1px solid color-mix(in srgb, currentColor 35%, transparent);
    border-radius: 0.4em;
    background: var(--paper, #0c100e);
    color: var(--ink, #eee);
    font:
      clamp(11px, 2cqw, 16px) / 1.35 system-ui,
      sans-serif;
    overflow-wrap: anywhere;
  }
  /* A connection that opens at once shows no notice. */
  .connecting {
    animation: appear 0.3s step-end;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  /* Each line reads the way of its own language, which may not be the page's. */
  .notice,
  .reason {
    unicode-bidi: plaintext;
  }
  .reason {
    font-size: 0.9em;
    opacity: 0.8;
  }
  ::slotted(*) {
    pointer-events: auto;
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
    pointer-events: none;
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
    transition-property: color, background-color;
  }
  .probe > * {
    transition: inherit;
  }
  /* A printed page has a layout of its own, and no script runs to fit the picture to that. */
  @media print {
    :host {
      break-inside: avoid;
    }
    .scrollbar {
      display: none;
    }
    canvas {
      inset: 0 !important;
      width: min(96cqw, 96cqh * var(--natural-ratio)) !important;
      height: min(96cqh, 96cqw / var(--natural-ratio)) !important;
      margin: auto;
    }
  }
  @media (forced-colors: active) {
    .probe {
      color: CanvasText;
      background: Canvas;
    }
  }
`;
