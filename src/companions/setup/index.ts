// Defines <vdt-setup>.
import { define } from '../../element/define.js';
import { VdtSetup } from './vdt-setup.js';

export { VdtSetup };

define('vdt-setup', VdtSetup);
