export interface Axis {
  readonly label: string;
  /** Values are given in this unit. Leave it out only for categories and pure numbers. */
  readonly unit?: string;
  /** Default `linear`. Values of zero or less leave a gap on a `log` axis, and the caption says so. */
  readonly scale?: 'linear' | 'log';
  /** Whether a linear axis reaches zero. Default true for y and false for x. */
  readonly zero?: boolean;
  /**
   * Ends of the axis. It still grows to hold every point, but intervals are cut there. With no `min` and no negative
   * point, they are cut at zero.
   */
  readonly min?: number;
  readonly max?: number;
  /** The most that the quantity can be, such as 100%. Intervals are cut there, but the axis need not reach it. */
  readonly ceiling?: number;
  /** Where to put the labels. Default: at round numbers. */
  readonly ticks?: readonly number[];
}

export interface Point {
  /** Any string makes the axis one of categories, in order of first appearance. */
  readonly x: number | string;
  /** Null leaves a gap. */
  readonly y: number | null;
  /** An interval around y: a band along `line` and `steps`, and error bars otherwise. */
  readonly low?: number | null;
  readonly high?: number | null;
  /** Written beside the point, where x is numeric. */
  readonly label?: string;
}

/** `steps` holds each y until the next x. `outline` is a closed, tinted shape through the points in their order. */
export type Mark = 'line' | 'points' | 'line-points' | 'steps' | 'bars' | 'outline';

export interface Series {
  /** Series of one name share a colour and an entry in the legend. */
  readonly name: string;
  readonly points: readonly Point[];
  /** Default: the figure's mark. */
  readonly mark?: Mark;
  readonly dashed?: boolean;
  /** A place in the palette, from 0. Default: the order in which names first appear in the figure. */
  readonly color?: number;
}

/** A dashed line across the chart, at the given y or numeric x. */
export interface Reference {
  readonly label?: string;
  readonly x?: number;
  readonly y?: number;
}

/** One of several small charts. Panels share the figure's axes and their ranges, unless they bring their own. */
export interface Panel {
  readonly title?: string;
  readonly series: readonly Series[];
  readonly references?: readonly Reference[];
  readonly x?: Axis;
  readonly y?: Axis;
}

export type Figure = {
  readonly title: string;
  /** The name of its SVG file, without the ending. Default: made from the title. */
  readonly name?: string;
  readonly caption?: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Default `line`. */
  readonly mark?: Mark;
  /** Runs categories down the side, which suits long names, and writes each bar's value beside it. */
  readonly horizontal?: boolean;
  /** Default: shown when a panel has series of several names. */
  readonly legend?: boolean;
  /** Drawn in every panel. */
  readonly references?: readonly Reference[];
} & ({ readonly series: readonly Series[] } | { readonly panels: readonly Panel[] });
