// Defines <vdt-monitor>.
import { define } from '../../element/define.js';
import { VdtMonitor } from './vdt-monitor.js';

export { VdtMonitor };

define('vdt-monitor', VdtMonitor);
