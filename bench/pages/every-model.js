import '../../dist/vdt-terminal.min.js';
import { opener } from './element.js';

export default opener('adm-3a', '\x1e');
