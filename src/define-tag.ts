import { define } from './element/define.js';
import { VdtTerminal } from './element/index.js';

/**
 * An entry point calls this once its families are loaded. As the side effect of an import it could
 * come too soon: a bundler may run a shared chunk before the modules that were imported ahead of it.
 */
export function defineTag(): void {
  define('vdt-terminal', VdtTerminal);
}
