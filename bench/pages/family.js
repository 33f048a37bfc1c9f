import '../../dist/models/vt100.min.js';
import { opener } from './element.js';

export default opener('vt102', '\x1b[H');
