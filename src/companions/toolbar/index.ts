// Defines <vdt-toolbar>.
import { define } from '../../element/define.js';
import { VdtToolbar } from './vdt-toolbar.js';

export { VdtToolbar };

define('vdt-toolbar', VdtToolbar);
