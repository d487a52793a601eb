import { byId, download, element, messageOf } from '../dom.js';
import { WorkerPool } from '../pool.js';
import { lastPart } from '../source.js';
import type { Work } from '../work.js';
import type { Found } from '../worker/listing.js';
import { bloatOf, DIRECTIONS, idleOf, isSuspect, megabits, rateOf, shapedRateOf } from './line.js';
import type { Direction, Line, Way } from './line.js';
import { searchScenario, TRUSTED } from './scenarios.js';

function ms(seconds: number): string {
  return `${Math.round(1000 * seconds)} ms`;
}

function hint(...parts: readonly (Node | string)[]): HTMLElement {
  return element('p', { className: 'hint' }, ...parts);
}

/** Whether the speed test may have measured the shaper, and not the line. */
function isAtShaper(way: Way): boolean {
  const share = (way.rate ?? 0) / shapedRateOf(way);
  return share > 0.9 && share < 1.03;
}

/** What is said in place of a search, where that would only give back a guess or the shaper's own rate. */
function withoutSearch(line: Line, direction: Direction): [heading: string, text: string] | undefined {
  const { rate, device } = line[direction];
  const speed = `the ${direction} speed that a speed test shows with the shaper off`;
  const isCalm = line.loaded !== undefined && bloatOf(line) === undefined;
  if (device?.shaper && isCalm && (rate === undefined || isAtShaper(line[direction]))) {
    return [
      `Leave your ${direction} shaper at ${megabits(device.shaper)}`,
      `Your pings gained only ${ms(Math.max(0, (line.loaded ?? 0) - idleOf(line)))}, so it works, if they ran while ` +
        `${direction}s filled the line. To see whether it could be higher, enter ${speed}.`,
    ];
  }
  if (rate !== undefined || (device?.shaper && isSuspect(line, direction))) return undefined;
  return [
    `The ${direction} speed is not known`,
    `To get the shaper's rate, press "Describe my line" and enter ${speed}.`,
  ];
}

function howToSet(line: Line, direction: Direction, bps: number): HTMLElement[] {
  const { device } = line[direction];
  const kilobits = Math.round(bps / 1000);
  const inSqm = `In OpenWrt's SQM, set the ${direction} speed to ${kilobits} kbit/s.`;
  if (device === undefined) return [hint(`No device is chosen for the ${direction}, so it needs a shaper. ${inSqm}`)];
  const dev = /^\$?[\w.@-]+$/.test(lastPart(device.name)) ? lastPart(device.name) : '$DEV';
  const isCake = device.root === 'cake';
  const mode = direction === 'upload' ? '' : ' ingress';
  return [
    element(
      'pre',
      {},
      `tc qdisc ${isCake ? 'change' : 'replace'} dev ${dev} root cake bandwidth ${kilobits}kbit${mode}`,
    ),
    hint(isCake ? inSqm : `This puts CAKE in place of your ${device.summary}. ${inSqm}`),
  ];
}

function basisOf(line: Line, direction: Direction): string {
  const { rate, guess } = rateOf(line, direction);
  const basis = `It is for a line of ${megabits(rate)} with headers, and leaves ${Math.round(100 - 100 * TRUSTED)}% for its swings.`;
  if (guess) {
    return (
      `This holds only if ${direction}s made your pings wait: the line's rate is a guess, ` +
      `${guess}. Enter the ${direction} speed of a speed test to replace the guess.`
    );
  }
  if (!isAtShaper(line[direction]) || bloatOf(line)) return basis;
  return `${basis} That is about your shaper's rate. If the shaper was on during the test, the line may be faster.`;
}

function answerOf(line: Line, direction: Direction, { met, bps, goodput, roundTrip }: Found): (Node | string)[] {
  const figures = `${direction}s get ${megabits(goodput)}, and 95% of pings beside them take at most ${ms(roundTrip)}`;
  if (!met) {
    const nearest = `The nearest is ${megabits(bps)}, where ${figures}.`;
    return [element('h3', {}, `No ${direction} rate kept the pings short`), element('p', {}, nearest)];
  }
  const isGuess = line[direction].rate === undefined;
  const today = line[direction].device?.shaper;
  const now = `It is now ${today ? `at ${megabits(today)}` : 'off'}.`;
  return [
    element('h3', {}, `Set your ${direction} shaper to ${megabits(bps)}${isGuess ? ', as a first step' : ''}`),
    element('p', {}, `${now} At the new rate, ${figures}. An idle line takes ${ms(idleOf(line))}.`),
    element('p', {}, basisOf(line, direction)),
    ...howToSet(line, direction, bps),
  ];
}

/** Offers to find the rates of a router's shapers, and finds them. */
export class Advice {
  private readonly searchers: WorkerPool = new WorkerPool(DIRECTIONS.length, 0);
  private work: AbortController = new AbortController();
  private line: Line | undefined;

  follow({ listing, test, line }: Work): void {
    byId('advice').hidden = listing === undefined && test === undefined;
    byId('advice-offer').hidden = line !== undefined;
    byId('describe').textContent = listing === undefined ? 'Paste its listing' : 'Describe my line';
    if (line === this.line) return;
    this.line = line;
    this.work.abort();
    this.work = new AbortController();
    byId('answers').replaceChildren(...(line ? DIRECTIONS.map((direction) => this.answer(line, direction)) : []));
  }

  private answer(line: Line, direction: Direction): HTMLElement {
    const known = withoutSearch(line, direction);
    if (known) return element('div', {}, element('h3', {}, known[0]), element('p', {}, known[1]));
    const progress = element('progress', { value: 0, ariaLabel: `The search for the ${direction} rate` });
    const place = element('div', {}, element('h3', {}, `Searching for the ${direction} shaper's rate…`), progress);
    const text = searchScenario(line, direction);
    const save = element('button', { onclick: () => download(`${direction}.yaml`, text) }, 'Save this search');
    const { signal } = this.work;
    this.searchers.call('findRate', text, { signal, onProgress: (share) => (progress.value = share) }).then(
      (found) => place.replaceChildren(...answerOf(line, direction, found), hint(save, ' for aqm tune')),
      (error) => place.replaceChildren(element('h3', {}, `The ${direction} search failed`), hint(messageOf(error))),
    );
    return place;
  }
}
