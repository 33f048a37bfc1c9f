// Defines <vdt-printer>.
import { define } from '../../element/define.js';
import { VdtPrinter } from './vdt-printer.js';

export { VdtPrinter };

define('vdt-printer', VdtPrinter);
