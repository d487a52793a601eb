import { isMap, isScalar, isSeq, parseDocument, Scalar, type Document } from 'yaml';
import type { InspectedTrace } from './worker/inspect.js';

/** No line is folded. */
const LINE_WIDTH: number = 0;

export interface PastedQueue {
  readonly tc: string;
  readonly dev?: string;
}

const FOR_TC: readonly RegExp[] = [
  /\btc\}? +(-\S+ +)*(qdisc|class|filter) /i,
  /^[ \t]*qdisc \S+ (dev |[\da-f]*:)/im,
  /^[ \t|+-]*(class \w+ (dev \S+ )?[\da-f]*:|\([\da-f]+:[\da-f]+\) \w|filter (dev|parent|protocol) )/m,
  /^\s*\[?\s*\{\s*"(kind|class)"\s*:[^]*"handle"\s*:|^\s*\[\s*\{\s*"(parent|protocol)"\s*:[^]*"pref"\s*:/,
];
const SCENARIO_KEYS: readonly string[] = ['duration', 'bottleneck', 'links', 'flows', 'compare'];

/** Without what a terminal or a web page adds: colours, carriage returns and spaces that do not break. */
export function plainPaste(text: string): string {
  return text
    .replace(/\p{Cc}\[[\d;]*m|\r/gu, '')
    .replaceAll('\u00a0', ' ')
    .trim();
}

/** Whether text is for tc: commands, a script, or what `tc qdisc`, `class` or `filter show` print, but not a scenario. */
export function isTc(text: string): boolean {
  return FOR_TC.some((pattern) => pattern.test(plainPaste(text))) && !/\btc["']?:/.test(text) && !isScenario(text);
}

/** Whether text for tc has only classes or filters, which belong to the qdiscs of another paste. */
export function isPart(text: string): boolean {
  return isTc(text) && !/\bqdisc\b|"kind"\s*:\s*"\w+",\s*"handle"/.test(text);
}

/** It has two of a scenario's main keys, whatever else is wrong with it. */
export function isScenario(text: string): boolean {
  const document = parsed(text);
  const has = (key: string): boolean => document?.has(key) ?? new RegExp(`(^|[{,])\\s*["']?${key}\\b`, 'm').test(text);
  return !/^\s*\[/.test(text) && SCENARIO_KEYS.filter(has).length >= 2;
}

function parsed(text: string): Document | undefined {
  const document = parseDocument(text, { merge: true });
  return document.errors.length === 0 && isMap(document.contents) ? document : undefined;
}

/** The library spaces things in its own way, so each line that it has only respaced is put back as it was. */
function written(document: Document, original: string): string {
  const bare = (line: string): string => line.replace(/(?<=\S) +/g, '');
  const lines = new Set(original.split('\n'));
  const respaced = new Map([...lines].map((line) => [bare(line), line]));
  const restore = (line: string): string => (lines.has(line) ? line : (respaced.get(bare(line)) ?? line));
  return document.toString({ lineWidth: LINE_WIDTH }).split('\n').map(restore).join('\n');
}

/** The scenario with the paste as one more queue to compare. Undefined if its YAML has an error. */
export function withTc(text: string, queue: PastedQueue): string | undefined {
  const document = parsed(text);
  if (document === undefined) return undefined;
  if (!isMap(document.get('compare'))) {
    // Its own queue stays, as the one to compare with.
    const own = document.getIn(['bottleneck', 'queue']);
    document.set('compare', document.createNode(own ? { before: own } : {}));
    if (own) document.deleteIn(['bottleneck', 'queue']);
  }
  let name = 'pasted';
  for (let copy = 2; document.hasIn(['compare', name]); copy++) name = `pasted-${copy}`;
  const tc = new Scalar(plainPaste(queue.tc));
  const isLine = !tc.value.includes('\n');
  tc.type = isLine ? Scalar.QUOTE_SINGLE : Scalar.BLOCK_LITERAL;
  document.setIn(['compare', name], document.createNode({ ...queue, tc }, { flow: isLine }));
  return written(document, text);
}

/** The scenario without the compared queue that has this paste. */
export function withoutTc(text: string, paste: string): string {
  const document = parsed(text);
  const compare = document?.get('compare');
  if (document === undefined || !isMap(compare)) return text;
  compare.items = compare.items.filter(({ value }) => !isMap(value) || value.get('tc') !== paste);
  return written(document, text);
}

export function rateText(rate: number, digits: number = 2): string {
  const rounded = Number(Math.max(rate, 1000).toPrecision(digits));
  return rounded >= 1e6 ? `${rounded / 1e6}Mbps` : `${rounded / 1e3}kbps`;
}

/** The queues that were pasted into the scenario, as entries of `compare`. */
function pastedQueues(text: string): string {
  const document = parsed(text);
  const compare = document?.get('compare');
  if (!isMap(compare)) return '';
  compare.items = compare.items.filter(({ key }) => isScalar(key) && /^pasted(-\d+)?$/.test(String(key.value)));
  if (compare.items.length === 0) return '';
  const entries = parseDocument('');
  entries.contents = Object.assign(compare, { flow: false }) as never;
  return entries.toString({ lineWidth: LINE_WIDTH, verifyAliasOrder: false }).replace(/^(?=.)/gm, '  ');
}

/** A scenario for the trace, with the queues that were pasted into the earlier text. */
export function scenarioFor(file: string, trace: InspectedTrace, earlier: string): string {
  const name = JSON.stringify(file);
  const queues = `compare:\n  pfifo: { tc: 'pfifo limit 1000' }\n  fq_codel: { tc: fq_codel }\n${pastedQueues(earlier)}`;
  if (trace.kind === 'link') {
    return `# Two downloads and a ping, on a link whose capacity follows your trace.
duration: ${Math.max(30, Math.ceil(trace.seconds))}s
stack: linux
bottleneck: { trace: ${name}, delay: 20ms }
flows:
  - { name: downloads, type: tcp, count: 2 }
  - { name: ping, type: ping, interval: 50ms }
${queues}`;
  }
  return `# Your recorded traffic, on a link about as fast as its busiest second. Set the rate to that of your own link.
duration: ${Math.ceil(trace.seconds) + 1}s
bottleneck: { rate: ${rateText(trace.rate)}, delay: 10ms }
flows:
  - { name: recorded, type: ${trace.kind === 'video' ? 'video' : 'trace'}, file: ${name} }
${queues}`;
}

/** Where the scenario names a file of this kind. */
function placeOf(document: Document, { kind }: InspectedTrace): readonly unknown[] | undefined {
  if (kind === 'link') return document.hasIn(['bottleneck', 'trace']) ? ['bottleneck', 'trace'] : undefined;
  const [flows, type] = [document.get('flows'), kind === 'video' ? 'video' : 'trace'];
  const groups = isSeq(flows) ? flows.items : [];
  const index = groups.findIndex((group) => isMap(group) && group.get('type') === type && group.has('file'));
  return index < 0 ? undefined : ['flows', index, 'file'];
}

/** The scenario with the trace in place of one of its kind, if it has one. */
export function withTrace(text: string, file: string, trace: InspectedTrace): string | undefined {
  const document = parsed(text);
  const place = document && placeOf(document, trace);
  if (document === undefined || place === undefined) return undefined;
  document.setIn(place, file);
  if (trace.kind === 'packets') document.set('duration', `${Math.ceil(trace.seconds) + 1}s`);
  // The comment at the top spoke of the other file.
  return written(document, text).replace(/^(#.*\n)*/, '');
}
