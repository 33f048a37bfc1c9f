import { css } from 'lit';

export const styles = css`
  .roll {
    --paper: var(--vdt-paper-color, #f6f3e8);
    --band: var(--vdt-band-color, #dcebd5);
    background: repeating-linear-gradient(var(--paper) 0 4.2em, var(--band) 4.2em 8.4em) local;
    color: var(--vdt-ink-color, #26231f);
    color-scheme: light;
    line-height: 1.4;
  }
  .line,
  .note {
    margin: 0;
    padding: 0 1em;
  }
  .pass::before {
    margin-left: 1em;
  }
  .page-start {
    background: repeating-linear-gradient(90deg, #0008 0 4px, transparent 4px 8px) top / 100% 1px
      no-repeat;
  }
  .note {
    font-style: italic;
  }
`;
