import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    margin-block: 0.5em;
  }
  :host([hidden]) {
    display: none;
  }
  .bar,
  fieldset,
  label,
  .options,
  .actions,
  .said,
  [part~='panel'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.45em;
    align-items: center;
  }
  .bar,
  .options,
  [part~='panel'] {
    column-gap: 1.1em;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  [part~='serial'] {
    margin-right: auto;
  }
  button,
  input,
  select {
    box-sizing: border-box;
    max-width: 100%;
    min-height: 1.85em;
    margin: 0;
    font: inherit;
  }
  [type='number'] {
    width: 5em;
  }
  #baud {
    width: 8em;
    appearance: textfield;
  }
  #baud::-webkit-inner-spin-button {
    display: none;
  }
  #name {
    width: 9em;
  }
  [part~='panel'] {
    margin-top: 0.6em;
    padding: 0.6em 0.8em;
    border: 1px solid #8886;
    border-radius: 0.45em;
  }
  .wide,
  .said {
    min-width: 0;
    overflow-wrap: anywhere;
    font-variant-numeric: tabular-nums;
  }
  .actions {
    margin-left: auto;
  }
  .said {
    margin-top: 0.5em;
  }
  #start {
    font-weight: 700;
  }
`;
