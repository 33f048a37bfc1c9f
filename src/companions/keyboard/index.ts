// Defines <vdt-keyboard>.
import { define } from '../../element/define.js';
import { VdtKeyboard } from './vdt-keyboard.js';

export { VdtKeyboard };

define('vdt-keyboard', VdtKeyboard);
