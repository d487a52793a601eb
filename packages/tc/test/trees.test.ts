// Defaults and refusals are those that Linux 6.12 shows.
import { describe, expect, test } from 'vitest';
import { readTcRouter, tcDevices } from '../src/index.js';

const script = (text) =>
  text.replace(/^ *([QCF]) /gm, (_, object) => `tc ${{ Q: 'qdisc', C: 'class', F: 'filter' }[object]} add dev e `);
const routerOf = (text, choice = {}, options = undefined) => readTcRouter(script(text), choice)(options);
const treeOf = (text) => ({ ...routerOf(text).forward.tree, warnings: undefined });
const fifo = (limit = 1000) => ({ type: 'droptail', options: { limit } });

function warningsOf(text, choice = {}) {
  const { forward, warnings } = routerOf(text, choice);
  return [...warnings, ...(forward.queue ?? forward.tree).warnings].join('\n');
}

const HTB = `Q root handle 1: htb default 20
  C parent 1: classid 1:1 htb rate 8mbit
  C parent 1:1 classid 1:20 htb rate 2mbit ceil 8mbit prio 9
  C parent 1:1 classid 1:a htb rate 6mbit burst 15k quantum 3000`;

test('an htb has its classes in order, each with the defaults of Linux', () => {
  const common = { parent: '1:1', burst: 1600, cburst: 1600 };
  expect(treeOf(`ip link set e txqueuelen 77\n${HTB}\nQ parent 1:a bfifo limit 9000`)).toEqual({
    type: 'htb',
    options: {
      default: '1:20',
      classes: [
        { name: '1:1', rate: 8e6, ceil: 8e6, burst: 1600, cburst: 1600 },
        {
          name: '1:a',
          ...common,
          rate: 6e6,
          ceil: 6e6,
          burst: 15_360,
          prio: 0,
          quantum: 3000,
          queue: { type: 'droptail', options: { limit: 9000, unit: 'bytes' } },
        },
        { name: '1:20', ...common, rate: 2e6, ceil: 8e6, prio: 7, queue: fifo(77) },
      ],
    },
  });
});

test.each([
  [
    `Q root handle 1: hfsc default 11
     C parent 1: classid 1:1 hfsc sc rate 8mbit ul rate 8mbit
     C parent 1:1 classid 1:10 hfsc rt umax 1500 dmax 10ms rate 500kbit ls m2 1mbit
     C parent 1:1 classid 1:11 hfsc sc umax 200 dmax 50ms rate 500kbit
     C parent 1:1 classid 1:15 hfsc rt m2 1mbit
     C parent 1:15 classid 1:16 hfsc ls m1 0 d 5ms m2 1mbit
     C parent 1:7 classid 1:13 hfsc ls m2 1mbit
     tc class change dev e classid 1:10 hfsc ls m2 2mbit`,
    `qdisc hfsc 1: root refcnt 2 default 11
     class hfsc 1:11 parent 1:1 sc m1 0bit d 46.8ms m2 500Kbit
     class hfsc 1: root
     class hfsc 1:10 parent 1:1 rt m1 1200Kbit d 10ms m2 500Kbit ls m1 0bit d 0us m2 2Mbit
     class hfsc 1:1 parent 1: sc m1 0bit d 0us m2 8Mbit ul m1 0bit d 0us m2 8Mbit
     class hfsc 1:15 parent 1:1 sc m1 0bit d 0us m2 1Mbit
     class hfsc 1:16 parent 1:15 ls m1 0bit d 5ms m2 1Mbit`,
  ],
  [
    'Q root handle 1: drr\nC parent 1: classid 1:1 drr\nC parent 1:1 classid 1:2 drr quantum 3k',
    'qdisc drr 1: root refcnt 2\nclass drr 1:1 root quantum 1514b\nclass drr 1:2 root quantum 3Kb',
  ],
  [
    'Q root handle 1: ets bands 4 strict 1 quanta 3000 priomap 0 1\ntc class change dev e classid 1:3 ets quantum 2000',
    `qdisc ets 1: root refcnt 2 bands 4 strict 1 quanta 3000 2000 1514 priomap 0 1 3 3 3 3 3 3 3 3 3 3 3 3 3 3
     class ets 1:1 root\nclass ets 1:2 root quantum 3000`,
  ],
  [
    'Q root handle 1: ets strict 1 quanta 3000',
    '[{"kind":"ets","handle":"1:","root":true,"options":{"bands":2,"strict":1,"quanta":[3000],"priomap":[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1]}}]',
  ],
  [
    `Q root handle 1: htb default 12
     C parent 1:1 classid 1:12 htb rate 2mbit ceil 20mbit
     C parent 1: classid 1:1 htb rate 5mbit
     C classid 1:5 htb rate 50kbit
     C parent 1: classid 6 htb rate 1mbit
     C parent 1: classid :7 htb rate 1mbit
     Q parent 1:44 pie`,
    `qdisc htb 1: root default 0x12
     ${['1:1 root rate 5Mbit', '1:12 root rate 2Mbit ceil 20Mbit', '1:5 root rate 50Kbit', '1:6 root rate 1Mbit', '1:7 root rate 1Mbit'].map((words) => `class htb ${words}`).join('\n')}`,
  ],
])('%j sets up what Linux shows', (commands, shown) => {
  const rounded = (tree) =>
    JSON.stringify(tree, (_, value) => (typeof value === 'number' ? +value.toPrecision(9) : value));
  expect(JSON.parse(rounded(treeOf(commands)))).toEqual(JSON.parse(rounded(treeOf(shown))));
});

test('qdiscs nest, and a size table counts in each shaper', () => {
  const tree = treeOf(`Q root handle 1: stab overhead 10 tbf rate 5mbit burst 5k latency 100ms
    Q parent 1:1 handle 2: prio bands 2 priomap 1 1 1 1 1 1 0 0 1 1 1 1 1 1 1 1
    Q parent 2:1 tbf rate 1mbit burst 2k limit 9000 overhead 4
    F parent 2: matchall flowid 7:1`);
  const inner = { type: 'tbf', options: { rate: 1e6, burst: 2048, overhead: 14, queue: fifo(9000) } };
  const classes = [
    { name: '2:1', queue: inner },
    { name: '2:2', queue: fifo() },
  ];
  const queue = { type: 'strict', options: { classes }, filter: { rules: [{ class: '2:1' }] } };
  expect(tree).toMatchObject({ type: 'tbf', options: { rate: 5e6, burst: 5120, overhead: 10, queue } });
});

test('options beside the paste go to each leaf that it sets up', () => {
  const paste = `${HTB}\nQ parent 1:a codel\nQ parent 1:20 codel limit 5`;
  const { forward, leafType } = routerOf(paste, {}, { target: 0.02 });
  expect([leafType, ...forward.tree.options.classes.slice(1).map(({ queue }) => queue.options.target)]).toEqual([
    'codel',
    0.02,
    0.02,
  ]);
  expect(() => routerOf(paste.replace('codel', 'pie'), {}, { target: 0.02 })).toThrow('leaves of one type');
});

test.each(
  Object.entries({
    'a loop': 'for c in 10 20; do C parent 1: classid 1:$c htb rate ${c}mbit; done',
    'a loop over a variable':
      'IDS="1 2"\nfor i in $IDS\ndo\n id=$((10 * i))\n C parent 1: classid 1:$id htb rate ${id}mbit\ndone',
    'a range': 'for i in {1..2}; do C parent 1: classid 1:${i}0 htb rate ${i}0mbit; done',
    seq: 'N=2\nfor i in $(seq 1 $N); do C parent 1: classid 1:${i}0 htb rate ${i}0mbit; done',
    expr: 'A=5\nB=`expr $A \\* 2`\nC parent 1: classid 1:10 htb rate ${B}mbit\ntc class add dev e classid 1:20 htb rate $(expr $B + 10)mbit',
    'a command in a variable, and an empty list':
      'ADD="/sbin/tc class add dev e parent 1:"\nNONE=\nfor c in 10 $NONE 20; do $ADD classid 1:$c htb rate ${c}mbit; done',
    'a loop that counts': 'N=3\nfor ((i = 1; i < N; i++)); do C parent 1: classid 1:${i}0 htb rate ${i}0mbit; done',
    'an array': 'IDS=(10 "20")\nfor c in "${IDS[@]}"; do C parent 1: classid 1:$c htb rate ${c}mbit; done',
    'a function':
      'leaf() {\n local id=$1\n C parent 1: classid 1:$id htb rate ${2:-20mbit}\n}\nleaf 10 10mbit\nleaf 20',
    'both, nested':
      'leaf() { C parent 1: classid 1:$1 htb rate $2; }\nall() { for c in "$@"; do leaf $c ${c}mbit; done; }\nif true; then :; fi\nall 10 20',
  }),
)('classes may come from %s', (_, text) => {
  const classes = text.replace(/\bC parent/, 'tc class add dev e parent');
  const expected = 'C parent 1: classid 1:10 htb rate 10mbit\nC parent 1: classid 1:20 htb rate 20mbit';
  expect(treeOf(`Q root handle 1: htb\n${classes}`)).toEqual(treeOf(`Q root handle 1: htb\n${expected}`));
});

describe('one leaf is one queue behind shapers', () => {
  const one = (qdisc, ...more) =>
    [`Q root handle 1: ${qdisc}`, 'C parent 1: classid 1:1 htb rate 1mbit', ...more].join('\n');
  test.each([
    [one('htb default 1'), ''],
    [one('htb default 1', 'F bpf obj a.o'), ''],
    [one('htb', 'F protocol ip u32 match ip dst 0.0.0.0/0 flowid 1:1'), ''],
    [one('htb', 'F u32 match ip dst 10.0.0.7 flowid 1:1'), 'no group states what the filter on line 3 asks for'],
    [one('htb', 'iptables -t mangle -A POSTROUTING -j CLASSIFY --set-class 1:1'), 'line 3 sorts packets with iptables'],
    ['qdisc htb 1: root default 0\nclass htb 1:1 root rate 1Mbit', 'no default or filter that leads there'],
    ['C parent 1: classid 1:1 htb rate 1mbit', 'no default or filter that leads there'],
    [one('htb default $D'), ''],
  ])('%j', (paste, warning) => {
    expect(routerOf(paste).forward.queue.link.shapers[0].rate).toBe(1e6);
    expect(warningsOf(paste)).toContain(warning);
  });

  test.each([
    one('htb'),
    one('htb default 2'),
    one('htb', 'F u32 match ip protocol 17 0xff flowid 1:1'),
    one('htb default 1', 'F matchall action police rate 1mbit burst 9k drop'),
    'Q root handle 1: prio\nQ parent 1:3 pie',
  ])('but not where Linux sends traffic elsewhere: %j', (paste) => {
    expect(routerOf(paste).forward).toMatchObject({ tree: expect.anything() });
    expect(routerOf(paste).forward.queue).toBeUndefined();
  });
});

describe('what arrives at the device', () => {
  const egress = 'Q root cake bandwidth 2mbit';
  const redirect = (match = 'u32 0 0') => `Q handle ffff: ingress
    F parent ffff: protocol all u32 match ${match} action connmark mirred egress redirect dev ifb0
    tc qdisc add dev ifb0 root cake bandwidth 9mbit`;
  const rates = ({ forward, reverse }) => [forward, reverse].map((way) => way?.queue.options.bandwidth);

  test.each([
    [`${egress}\n${redirect()}`, {}, [2e6, 9e6]],
    [
      `${egress}\n${redirect()}\ntc qdisc del dev e ingress\ntc qdisc del dev e root\ntc qdisc del dev ifb0 root`,
      {},
      [2e6, 9e6],
    ],
    [`${egress}\n${redirect()}`, { dev: 'ifb0' }, [9e6, undefined]],
    [redirect(), {}, [9e6, undefined]],
    [redirect(), { dev: 'e' }, [9e6, undefined]],
    [
      `qdisc cake 1: dev e root bandwidth 2Mbit\nqdisc ingress ffff: dev e parent ffff:fff1\nqdisc cake 2: dev ifb0 root bandwidth 9Mbit
      $ tc filter show dev e ingress
      filter protocol all pref 49151 matchall chain 0
      filter protocol all pref 49151 matchall chain 0 handle 0x1
        not_in_hw
        action order 1: mirred (Egress Redirect to device ifb0) stolen
        index 1 ref 1 bind 1`,
      {},
      [2e6, 9e6],
    ],
  ])('%j with %j', (paste, choice, expected) => expect(rates(routerOf(paste, choice))).toEqual(expected));

  test('passes an ifb by unless a filter redirects it', () => {
    const { reverse } = routerOf(`${egress}\n${redirect('ip protocol 17 0xff')}`);
    expect(reverse.queue).toBeUndefined();
    expect(reverse.tree.options).toMatchObject({
      default: 'unshaped',
      classes: [{}, { name: 'ifb0', queue: { type: 'cake' } }],
    });
  });
});

test.each([
  [
    `${HTB.replace('default 20', 'default 30')}`,
    'its default, 1:30, is no class, so what no filter takes passes unshaped',
  ],
  [`${HTB}\nC parent 1:7 classid 1:8 htb rate 1mbit`, 'line 5: its parent 1:7 is not there when it is added'],
  [`${HTB}\nF parent 1:1 matchall flowid 1:a`, 'line 5: no packet meets it'],
  [`${HTB}\nF parent 7: matchall flowid 1:a`, 'Linux refuses line 5, so it is left out: there is no 7:'],
  [`${HTB}\nQ parent 1:a handle 2: sfq\nF parent 2: flow hash keys dst`, 'line 6: it is left out, so sfq sorts'],
  [
    'Q root handle 1: ets bands 2\nQ parent 1:1 tbf rate 1mbit burst 2k limit 9k',
    'ets may keep its other classes waiting',
  ],
  [`${HTB}\nF protocol 802.1q matchall flowid 1:a`, 'it is for 802.1q'],
  [
    `${HTB}\nnft add rule ip mangle out tcp dport 22 meta priority set 1:a`,
    'line 5 sorts packets with iptables or nft',
  ],
  [`${HTB}\nQ clsact\nF egress bpf da obj a.o`, 'line 6: the classifier bpf is not modelled, so it is left out'],
  ['qdisc htb 1: root\nclass htb 1:1 root rate 1Mbit\nclass htb 1:2 root rate 1Mbit', 'add tc filter show'],
])('%j warns: %s', (paste, warning) => expect(warningsOf(paste)).toContain(warning));

const deep = (count, line) => Array.from({ length: count }, (_, at) => line(at + 1)).join('\n');

test.each([
  [
    'Q root handle 1: htb\nC parent 1:2 classid 1:1 htb rate 1mbit\nC parent 1:1 classid 1:2 htb rate 1mbit',
    'line 3 makes a cycle of parents: 1:2 is below 1:1 is below 1:2',
  ],
  ['Q root handle 1: hfsc\nC parent 1:1 classid 1:1 hfsc sc rate 1mbit', 'line 2 makes a cycle'],
  ['Q parent 2:1 handle 1: prio\nQ parent 1:1 handle 2: prio', 'line 2 makes a cycle'],
  [
    `Q root handle 1: htb\n${deep(9, (n) => `C parent 1:${n - 1} classid 1:${n} htb rate 1mbit`)}`,
    'with line 10, the paste has more than the limit of 8 levels',
  ],
  [
    `Q root handle 1: prio\n${deep(8, (n) => `Q parent ${n}:1 handle ${n + 1}: prio`)}`,
    'with line 9, the paste has more than the limit of 8 qdiscs',
  ],
  ['Q root handle 1: prio\nF matchall flowid 1:4', 'the filter on line 2 sends packets to the class 1:4'],
  ['Q root handle 1: hfsc\nC parent 1: classid 1:1 hfsc rt m2 1mbit ul m2 2mbit', 'tc hfsc on line 2: ul needs ls'],
  ['Q root ets bands 2 strict 3', 'make 3 bands'],
  [`${HTB}\nQ parent 1:a cbq`, 'line 5: cbq is not modelled'],
  [`${HTB}\nfor c in $(cat ids); do\nQ parent 1:$c pie\ndone`, 'line 6: the value of 1:$c matters'],
  [
    'qdisc htb 1: root\nqdisc pie 2: parent 1:1\nqdisc codel 3: parent 1:2',
    'paste all of the tree, with tc class show',
  ],
  [`${HTB}\ntc qdisc add dev f root pie`, "dev: 'e' (htb with 2 leaves); dev: 'f' (pie)"],
])('%j is refused: %s', (paste, message) => expect(() => routerOf(paste)).toThrow(message));

test('the devices with a queue are listed, each with the one whose arrivals it takes', () => {
  const paste = script(`qdisc noqueue 0: dev lo root
    Q root cake bandwidth 2mbit
    Q ingress
    F parent ffff: matchall action mirred egress redirect dev down
    tc qdisc add dev down root pie`);
  expect(tcDevices(paste)).toEqual([
    { name: 'e', root: 'cake', summary: 'cake at 2mbit' },
    { name: 'down', root: 'pie', summary: 'pie', ingressOf: 'e' },
  ]);
});
