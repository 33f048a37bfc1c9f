import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    columns: 17em;
    column-gap: 2em;
  }
  :host([hidden]) {
    display: none;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0 0 1em;
    border: 0;
    break-inside: avoid;
  }
  legend {
    padding: 0 0 0.4em;
    font-weight: 700;
  }
  .setting {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0.1em 1em;
    align-items: center;
    padding: 0.4em 0;
    border-top: 1px solid #8884;
  }
  small {
    grid-column: 1 / -1;
    font-size: 0.8em;
    opacity: 0.8;
  }
  input,
  select {
    font: inherit;
  }
  input {
    width: 6em;
  }
  [type='checkbox'] {
    width: 1.5em;
    height: 1.5em;
    margin: 0;
  }
`;
