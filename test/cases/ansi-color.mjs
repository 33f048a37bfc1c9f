// Model-written. The ansi-color model has no manual, so these follow xterm's control sequences.
const CSI = '\x1b[';

export default [
  {
    model: 'ansi-color',
    name: 'a coloured bar in a frame of code page 437',
    eightBit: true,
    steps: [`\xc9\xcd${CSI}2b\xbb\r\n\xba${CSI}1;33;42m9% ${CSI}m\xba`],
    expect: {
      screen: { 0: '╔═══╗', 1: '║9% ║' },
      cells: [
        [1, 3, { foreground: 3, background: 2, bright: true }],
        [1, 4, { foreground: null, background: null }],
      ],
    },
  },
  {
    model: 'ansi-color',
    name: 'the alternate screen, at 30 rows',
    eightBit: true,
    settings: { rows: 30 },
    steps: [`${CSI}30H$ ${CSI}?1049h${CSI}44m${CSI}2Jeditor${CSI}?1049lls`],
    expect: { screen: { 29: '$ ls' }, cursor: [29, 4], cells: [[29, 2, { background: null }]] },
  },
];
