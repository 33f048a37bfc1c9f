// One message at a time, perhaps with something to do about it. It never takes the focus.
import { byId, element } from './dom.js';

interface Action {
  label: string;
  run(): void;
}

export function hideNotice(): void {
  byId('notice').hidden = true;
}

export function showNotice(text: string, action?: Action): void {
  const close = (): void => {
    hideNotice();
    element.focus({ preventScroll: true });
  };
  byId('notice-text').textContent = text;
  byId('notice-close').onclick = close;
  Object.assign(byId('notice-action'), {
    hidden: !action,
    textContent: action?.label ?? '',
    onclick() {
      close();
      action?.run();
    },
  });
  byId('notice').hidden = false;
}
