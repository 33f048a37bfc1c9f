import { css } from 'lit';

export const styles = css`
  .roll {
    padding: 0.5em 0.8em;
    background: var(--vdt-monitor-background, #100f0e);
    color-scheme: dark;
    line-height: 1.65;
  }
  .roll > * {
    white-space: break-spaces;
    word-break: break-all;
  }
  .roll > .hex {
    margin-right: 1ch;
    white-space: normal;
    word-break: normal;
  }
  .received {
    color: var(--vdt-received-color, #8fdca4);
  }
  /* Not by colour alone. */
  .sent {
    border-bottom: 1px solid;
    color: var(--vdt-sent-color, #ffb53d);
  }
  .roll > ::before {
    content: '' / attr(title);
  }
  b {
    margin: 0 1px;
    padding: 1px 3px;
    border-radius: 3px;
    background: #8884;
    font-size: 0.78em;
    font-weight: normal;
    white-space: nowrap;
  }
  .legend {
    margin-left: auto;
    padding: 0.2em 0.6em;
    border-radius: 5px;
    background: var(--vdt-monitor-background, #100f0e);
    font-size: 0.8em;
  }
  .legend .sent {
    margin-left: 0.5em;
  }
`;
