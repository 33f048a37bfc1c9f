// An order form for the Regent 60 and 200, and the attributes that their terminfo leaves out.
import { chars, ESC, type Session } from '../session.js';
import type { Showcase } from '../showcase.js';

const at = (row: number, column: number): string => `${ESC}Y${chars(32 + row, 32 + column)}`;
const attribute = (code: string): string => `${ESC}0${code}`;
const lines = (symbols: string): string => `${ESC}1${symbols}${ESC}2`;

function box(top: number, bottom: number, rules: number[]): string {
  const rule = (row: number, left: string, right: string): string =>
    at(row, 2) + lines(left + '`'.repeat(74) + right);
  let text = '';
  for (let row = top + 1; row < bottom; row++) {
    text += rules.includes(row)
      ? rule(row, 'X', 'T')
      : at(row, 2) + lines('d') + at(row, 77) + lines('d');
  }
  return rule(top, '@', 'D') + text + rule(bottom, 'H', 'L');
}

const PRICES: Record<string, [string, number] | undefined> = {
  R100: ['Printer ribbon', 4.25],
  D8: ['8-inch diskettes, ten', 38],
  P14: ['Fanfold paper, box', 21.5],
};

interface Field {
  label: string;
  row: number;
  width: number;
  /** Returns what is wrong with the entry. */
  check(entry: string): string | false;
}

const FIELDS: Field[] = [
  { label: 'Customer', row: 5, width: 28, check: (entry) => !entry && 'The customer is missing.' },
  {
    label: 'Account',
    row: 7,
    width: 5,
    check: (entry) => !/^\d{5}$/.test(entry) && 'An account is five digits.',
  },
  {
    label: 'Part',
    row: 9,
    width: 5,
    check: (entry) => !PRICES[entry.toUpperCase()] && 'That part is not in the list.',
  },
  {
    label: 'Quantity',
    row: 11,
    width: 3,
    check: (entry) => !/^0*[1-9]\d*$/.test(entry) && 'The quantity is from 1 to 999.',
  },
];
const ENTRY_COLUMN = 16;
const [PROTECTED, REVERSE, BLINKING, UNDERLINED_VARIABLE] = 'HXJ`';
const [FORM_MODE, PAGE_MODE, CONVERSATION] = [`${ESC}R`, `${ESC}U`, `${ESC}V`];

function orderForm(): string {
  const entries = FIELDS.map(
    ({ label, row, width }) =>
      `${at(row, 5)}${label}${at(row, ENTRY_COLUMN - 1)}${attribute(UNDERLINED_VARIABLE)}${' '.repeat(width)}${attribute(PROTECTED)}`,
  );
  const parts = Object.entries(PRICES).map(
    ([code, part], index) =>
      `${at(14 + index, 5)}${code.padEnd(11)}${part![0].padEnd(26)}${part![1].toFixed(2).padStart(6)}`,
  );
  return [
    `${FORM_MODE}\f${attribute(PROTECTED)}${box(1, 20, [3, 13, 17])}`,
    `${at(2, 4)}${attribute(REVERSE)} HAUPPAUGE OFFICE SUPPLY ${attribute(PROTECTED)}${at(2, 64)}Order entry`,
    ...entries,
    ...parts,
    `${at(21, 2)} Tab moves between fields. XMIT (Alt+T) sends them, and nothing else.`,
    `${at(22, 3)}Until then the host hears nothing: watch the line monitor.`,
  ].join('');
}

function message(text: string, look: string, field: Field): string {
  const shown = attribute(look) + text.padEnd(70) + attribute(PROTECTED);
  return `${FORM_MODE}${at(18, 4)}${shown}${PAGE_MODE}${at(field.row, ENTRY_COLUMN)}`;
}

async function takeOrders(session: Session): Promise<never> {
  session.send(orderForm(), message('Ready for an order.', PROTECTED, FIELDS[0]));
  for (let number = 1001; ;) {
    // The variable fields come with no separators, each as wide as it is on the screen.
    let [, rest] = await session.read(/([ -~]*)\r/);
    const entries = FIELDS.map(({ width }) => {
      const entry = rest.slice(0, width).trim();
      rest = rest.slice(width);
      return entry;
    });
    const wrong = FIELDS.findIndex(({ check }, index) => check(entries[index]));
    if (wrong >= 0) {
      session.send(
        '\x07',
        message(`${FIELDS[wrong].check(entries[wrong])}`, BLINKING, FIELDS[wrong]),
      );
      continue;
    }
    const [customer, , code, quantity] = entries;
    const [part, price] = PRICES[code.toUpperCase()]!;
    const total = `$${(price * +quantity).toFixed(2)}`;
    const slip = `ORDER ${number}  ${customer}\r\n  ${+quantity} x ${part}  ${total}\r\n`;
    session.send(
      `${ESC}3${slip}${ESC}4${ESC}G`,
      message(
        `Order ${number++} accepted: ${total}. The slip is on the printer.`,
        PROTECTED,
        FIELDS[0],
      ),
    );
  }
}

const LOOKS = { Half: 'A', Blink: 'B', Reverse: 'P', Underline: '`', 'Half reverse': 'Q' };
const looks = Object.entries(LOOKS).map(([name, code]) => attribute(code) + name + attribute('@'));
/** The 60 and 200 take attributes only in form mode. */
const inForm = { looks: looks.map((look) => FORM_MODE + look + CONVERSATION) };

export const showcase: Showcase = {
  opening: 'regent-200',
  programs: { regent60: takeOrders, regent200: takeOrders },
  styles: { regent40: { looks }, regent60: inForm, regent200: inForm },
};
