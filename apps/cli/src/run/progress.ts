import { CLEAR_LINE } from './messages.js';

const REDRAW_MILLISECONDS: number = 100;
/** A command that ends sooner shows no bar. */
const QUIET_MILLISECONDS: number = 300;
const BAR_WIDTH: number = 24;

function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor(whole / 60) % 60} min`;
}

export interface Progress {
  readonly total: number;
  readonly finished: number;
  /** Of all the work, counting the parts of runs under way. */
  readonly share: number;
  readonly secondsLeft?: number;
}

/** Narrower than `columns`, since a line that wraps cannot be redrawn. */
export function progressLine({ total, finished, share, secondsLeft }: Progress, columns: number): string {
  const text = [
    `${Math.floor(100 * share)}%`.padStart(4),
    ...(total > 1 ? [`${finished}/${total} runs`] : []),
    ...(secondsLeft === undefined ? [] : [`${duration(secondsLeft)} left`]),
  ].join('  ');
  const width = columns > 45 + BAR_WIDTH ? BAR_WIDTH : 0;
  const bar = '█'.repeat(Math.floor(share * width)).padEnd(width, '░');
  return `${bar} ${text}`.slice(0, columns - 1);
}

/** Drawn by its caller and not by a timer, so that it moves while a run holds the thread. Only a terminal shows it. */
export class ProgressBar {
  private readonly shown = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private nextDraw = performance.now() + QUIET_MILLISECONDS;
  /** The pace is taken from the first sign of work, since starting threads or waiting for workers is not repeated. */
  private first: { readonly time: number; readonly share: number } | undefined;
  private drawn = false;

  constructor(private readonly total: number) {}

  update(unfinished: number, underWay: () => number): void {
    if (!this.shown) return;
    const time = performance.now();
    if (time < this.nextDraw) return;
    this.nextDraw = time + REDRAW_MILLISECONDS;
    const { total, first } = this;
    const finished = total - unfinished;
    const share = Math.min(1, (finished + underWay()) / total);
    if (share > 0) this.first ??= { time, share };
    const secondsLeft =
      first && share > first.share ? (((time - first.time) / 1000) * (1 - share)) / (share - first.share) : undefined;
    const line = progressLine({ total, finished, share, secondsLeft }, process.stderr.columns || 80);
    process.stderr.write(CLEAR_LINE + line);
    this.drawn = true;
  }

  clear(): void {
    if (this.drawn) process.stderr.write(CLEAR_LINE);
  }
}
