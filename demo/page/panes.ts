// The line monitor and the printer.
import 'vdt-terminal/monitor';
import 'vdt-terminal/printer';

export function clearPanes(): void {
  document.querySelector('vdt-monitor')!.clear();
  document.querySelector('vdt-printer')!.tearOff();
}
