import type { Mark } from '../figure.js';

/** Okabe and Ito's colours for colour-blind readers, with grey for their yellow, which is faint on white. */
export const COLORS: readonly string[] = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#000000',
  '#888888',
];

export const CIRCLE: string = 'M-1,0A1,1,0,1,0,1,0A1,1,0,1,0,-1,0Z';

/** Paths that fill the square from −1 to 1: a circle, a square, triangles and a diamond. */
export const SHAPES: readonly string[] = [
  CIRCLE,
  'M-.9,-.9H.9V.9H-.9Z',
  'M0,-1.2L1.2,1H-1.2Z',
  'M0,-1.3L1.3,0L0,1.3L-1.3,0Z',
  'M0,1.2L1.2,-1H-1.2Z',
];

export const PALETTE_SIZE: number = COLORS.length;
export const FONT: string = 'Helvetica, Arial, sans-serif';
export const INK: string = '#222222';
export const FONT_SIZE: number = 12;
/** A generous mean, since no font is at hand to measure with. */
export const CHARACTER_WIDTH: number = 6.6;

export interface Style {
  readonly mark: Mark;
  readonly color: string;
  readonly shape: string;
  readonly dash: readonly number[];
  /** In a chart that must be read without colour: its place among the fills and symbols. */
  readonly grey?: number;
  /** In such a chart, a line that needs no symbols. */
  readonly plain?: boolean;
}

/** Once the colours are used up, they come round again with dotted lines. */
export function styleOf(mark: Mark, place: number, dashed: boolean): Style {
  const dash = dashed ? [6, 5] : place >= COLORS.length ? [1, 4] : [];
  return { mark, color: COLORS[place % COLORS.length], shape: SHAPES[place % SHAPES.length], dash };
}

export function dashArray(dash: readonly number[]): string {
  return dash.join() || 'none';
}

export function hasLine(mark: Mark): boolean {
  return mark === 'line' || mark === 'line-points' || mark === 'steps';
}

export function hasPoints(mark: Mark): boolean {
  return mark === 'points' || mark === 'line-points';
}

/** A sample for the legend, 24 by 12 pixels. */
export function swatch({ mark, color, shape, dash }: Style): string {
  const line = `<path d="M0,6H24" stroke="${color}" stroke-width="2" stroke-dasharray="${dashArray(dash)}"/>`;
  const point = `<path d="${shape}" transform="translate(12,6) scale(4)" fill="${color}"/>`;
  const block = `<rect x="6" width="12" height="12" fill="${color}"/>`;
  return (hasLine(mark) ? line : '') + (hasPoints(mark) ? point : '') || block;
}
