import { byId, element, messageOf } from '../dom.js';
import { WorkerPool } from '../pool.js';
import type { ScenarioFiles } from '../source.js';
import type { Outline } from '../worker/outline.js';
import type { Recording } from '../worker/record.js';
import type { ReportStart } from '../worker/report.js';
import { drawLane, groupColour, type Scale } from './lane.js';
import { lengthsOf, momentOf, type Moment } from './moment.js';

export interface ReplaySubject extends Pick<ReportStart, 'links' | 'groups' | 'summaries'> {
  readonly source: ScenarioFiles;
  readonly outline: Outline;
}

interface Film {
  readonly from: number;
  readonly scale: Scale;
  readonly lanes: readonly { readonly recording: Recording; readonly lengths: readonly number[] }[];
}

const SECONDS: number = 3;
const HISTORY_STEPS: number = 300;
const LINGER_WALL_SECONDS: number = 0.8;
const MOST_IN_LEGEND: number = 14;

/** Keeps the choice if it is still on offer. */
function offer(select: HTMLSelectElement, names: readonly string[], otherwise: number): void {
  const kept = names.indexOf(select.value);
  select.replaceChildren(...names.map((name) => new Option(name, name)));
  select.selectedIndex = kept < 0 ? otherwise : kept;
}

function runInWords({ seed, params }: Outline): string {
  const settings = Object.entries(params).map(
    ([path, value]) => `${path} = ${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  return `Seed ${seed}${settings.length > 0 ? `, at ${settings.join(', ')}` : ''}`;
}

function playsUnasked(): boolean {
  return !matchMedia('(prefers-reduced-motion: reduce)').matches;
}

function describe({ waiting, delay, dropped, marked }: Moment): string[] {
  const ms = delay === undefined ? '–' : `${(1000 * delay).toFixed(delay < 0.01 ? 1 : 0)} ms`;
  return [String(waiting.length), ms, String(dropped), String(marked)];
}

function filmOf(recordings: readonly Recording[]): Film {
  const to = Math.min(...recordings.map((recording) => recording.to));
  const lanes = recordings.map((recording) => ({ recording, lengths: lengthsOf(recording, to, HISTORY_STEPS) }));
  const longest = Math.max(1, ...lanes.flatMap(({ lengths }) => lengths));
  const largest = Math.max(...recordings.map(({ size }) => size.reduce((most, each) => Math.max(most, each), 1)));
  return { from: recordings[0].from, scale: { to, longest, largest }, lanes };
}

/** A few seconds of two queues side by side, packet by packet. */
export class Replay {
  /** Its own worker, since watching packets would slow the compiled code of the others. */
  private readonly pool: WorkerPool = new WorkerPool(1, 250);
  private readonly section: HTMLElement = byId('replay');
  private readonly lanes: readonly HTMLElement[] = [...this.section.querySelectorAll<HTMLElement>('.lane')];
  private readonly queues: readonly HTMLSelectElement[] = [byId('left-queue'), byId('right-queue')];
  private readonly link: HTMLSelectElement = byId('replay-link');
  private readonly start: HTMLInputElement = byId('replay-from');
  private readonly speed: HTMLSelectElement = byId('replay-speed');
  private readonly position: HTMLInputElement = byId('replay-position');
  private work: AbortController = new AbortController();
  private subject: ReplaySubject | undefined;
  private film: Film | undefined;
  /** The share of the film that has been shown. */
  private share: number = 0;
  private isPlaying: boolean = playsUnasked();
  private animation: number = 0;
  private wantsLastQueue: boolean = false;

  constructor() {
    for (const control of [...this.queues, this.link, this.start]) control.onchange = () => void this.record();
    byId('play').onclick = () => {
      if (this.share === 1) this.share = 0;
      this.play(!this.isPlaying);
    };
    this.position.oninput = () => {
      this.share = this.position.valueAsNumber;
      this.play(false);
    };
    new ResizeObserver(() => this.draw()).observe(this.section);
    matchMedia('(prefers-color-scheme: dark)').onchange = () => this.draw();
  }

  clear(): void {
    this.hold();
    for (const select of [...this.queues, this.link]) select.replaceChildren();
    [this.film, this.start.value, this.section.hidden] = [undefined, '', true];
    this.rewind();
  }

  /** Freezes the picture, which no longer belongs to the text. */
  hold(): void {
    this.subject = undefined;
    this.interrupt();
  }

  /** From the next scenario on. */
  showLastQueue(): void {
    this.wantsLastQueue = true;
  }

  show(subject: ReplaySubject): void {
    const { outline, links, groups } = (this.subject = subject);
    const names = outline.queues.map(({ name }) => name);
    this.offerQueues(names);
    byId('replay-run').textContent = runInWords(outline);
    offer(this.link, links, 0);
    this.lanes[1].hidden = names.length === 1;
    (this.link.parentElement as HTMLElement).hidden = links.length === 1;
    const key = (name: string, group: number): HTMLElement => {
      const swatch = element('i');
      swatch.style.background = groupColour(group);
      return element('span', {}, swatch, name);
    };
    byId('replay-groups').replaceChildren(...groups.slice(0, MOST_IN_LEGEND).map(key));
    this.section.hidden = false;
    void this.record();
  }

  private offerQueues(names: readonly string[]): void {
    const [left, right] = this.queues;
    const last = names.length - 1;
    offer(left, names, 0);
    offer(right, names, last);
    if (this.wantsLastQueue) right.selectedIndex = last;
    this.wantsLastQueue = false;
    if (left.value !== right.value) return;
    if (left.selectedIndex === last) left.selectedIndex = 0;
    right.selectedIndex = last;
  }

  private rewind(): void {
    [this.share, this.isPlaying] = [0, playsUnasked()];
  }

  private interrupt(): void {
    this.work.abort();
    this.work = new AbortController();
    cancelAnimationFrame(this.animation);
    this.section.ariaBusy = 'true';
  }

  private async record(): Promise<void> {
    if (this.subject === undefined) return;
    this.interrupt();
    const { source, outline, groups, summaries } = this.subject;
    this.section.querySelectorAll('.lane p').forEach((note, lane) => {
      note.textContent = summaries[this.queues[lane].selectedIndex][this.link.selectedIndex];
    });
    const { duration, warmup, queues } = outline;
    const { signal } = this.work;
    const wanted = this.start.value === '' ? warmup || Math.floor(duration / 4) : this.start.valueAsNumber;
    const from = Math.max(0, Math.min(wanted, Math.floor(duration - SECONDS)));
    this.start.value = String(from);
    const stretch = { source, groups, link: this.link.value, from, to: Math.min(from + SECONDS, duration) };
    const record = ({ selectedIndex }: HTMLSelectElement): Promise<Recording> =>
      this.pool.call('record', { ...stretch, index: queues[selectedIndex].index }, { signal });
    try {
      this.film = filmOf(await Promise.all(this.queues.slice(0, queues.length).map(record)));
      byId('replay-fault').textContent = '';
      this.section.ariaBusy = 'false';
      // A replay that was paused on its way stays at that time, to show what the change made of it.
      if (this.share === 1) this.rewind();
      this.play(this.isPlaying);
    } catch (error) {
      if (!signal.aborted) byId('replay-fault').textContent = messageOf(error);
    }
  }

  private play(isPlaying: boolean): void {
    this.isPlaying = isPlaying;
    byId('play').textContent = isPlaying ? 'Pause' : 'Play';
    cancelAnimationFrame(this.animation);
    this.draw();
    if (!isPlaying || this.film === undefined || this.subject === undefined) return;
    const seconds = this.film.scale.to - this.film.from;
    let last: number | undefined;
    const step = (time: number): void => {
      // A tab that was hidden goes on where it was.
      const elapsed = Math.min((time - (last ?? time)) / 1000, 0.1);
      last = time;
      this.share = Math.min(1, this.share + (elapsed * Number(this.speed.value)) / seconds);
      if (this.share === 1) return this.play(false);
      this.draw();
      this.animation = requestAnimationFrame(step);
    };
    this.animation = requestAnimationFrame(step);
  }

  private draw(): void {
    if (this.film === undefined) return;
    const { from, scale, lanes } = this.film;
    const now = from + this.share * (scale.to - from);
    const linger = LINGER_WALL_SECONDS * Number(this.speed.value);
    this.position.valueAsNumber = this.share;
    byId('replay-time').textContent = this.position.ariaValueText = `${now.toFixed(3)} s`;
    lanes.forEach((lane, index) => {
      const moment = momentOf(lane.recording, now);
      drawLane(this.lanes[index].querySelector('canvas') as HTMLCanvasElement, { ...lane, scale, moment, now, linger });
      const figures = describe(moment);
      this.lanes[index].querySelectorAll('dd').forEach((cell, place) => (cell.textContent = figures[place]));
    });
  }
}
