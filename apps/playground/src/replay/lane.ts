import { plural } from '@aqm/report/text';
import type { Recording } from '../worker/record.js';
import type { Moment } from './moment.js';

/** What two lanes share, so that they can be compared by eye. */
export interface Scale {
  readonly to: number;
  readonly longest: number;
  readonly largest: number;
}

export interface LaneFrame {
  readonly recording: Recording;
  readonly lengths: readonly number[];
  readonly scale: Scale;
  readonly moment: Moment;
  readonly now: number;
  /** For how many simulated seconds a packet is shown leaving, and a drop or a mark fading. */
  readonly linger: number;
}

/** Okabe and Ito's, without their red, which stands for drops. */
const GROUP_COLOURS: readonly string[] = ['#2b8ccc', '#e69f00', '#009e73', '#cc79a7', '#7fd0f5', '#a58bdd', '#999999'];

const HEIGHT: number = 196;
const BUFFER = { top: 16, height: 72, wire: 72 } as const;
const HISTORY = { top: 134, height: 52 } as const;
const LARGEST_CELL: number = 18;

export function groupColour(group: number): string {
  return GROUP_COLOURS[group % GROUP_COLOURS.length];
}

interface Surface {
  readonly pen: CanvasRenderingContext2D;
  readonly width: number;
  readonly colour: Readonly<Record<'ink' | 'faint' | 'line' | 'bad', string>>;
}

/** Cells fill the buffer column by column from its head, on the right. */
function cellsOf(width: number, longest: number): { side: number; centre: (place: number) => [number, number] } {
  let rows = BUFFER.height / LARGEST_CELL;
  while (rows * Math.floor(((width - 6) * rows) / BUFFER.height) < longest) rows++;
  const side = BUFFER.height / rows;
  return {
    side,
    centre: (place) => [
      width - 3 - side * (Math.floor(place / rows) + 0.5),
      BUFFER.top + side * ((place % rows) + 0.5),
    ],
  };
}

function drawBuffer({ pen, width, colour }: Surface, { recording, scale, moment, now, linger }: LaneFrame): void {
  const { arrived, left, marked, dropped, size, group } = recording;
  const [head, middle, bottom] = [width - BUFFER.wire, BUFFER.top + BUFFER.height / 2, BUFFER.top + BUFFER.height];
  const { side, centre } = cellsOf(head, scale.longest);
  pen.strokeStyle = colour.faint;
  pen.stroke(new Path2D(`M0,${BUFFER.top - 3}H${head}V${bottom + 3}H0M${head},${middle}H${width}`));
  pen.fillStyle = colour.faint;
  pen.fillText('to the link →', width - 2, middle + 26);

  const square = (packet: number, x: number, y: number): void => {
    const edge = side * (0.4 + 0.45 * Math.sqrt(size[packet] / scale.largest));
    pen.fillStyle = groupColour(group[packet]);
    pen.fillRect(x - edge / 2, y - edge / 2, edge, edge);
  };
  const sign = (text: string, fill: string, x: number, y: number, age: number): void => {
    pen.save();
    Object.assign(pen, {
      font: 'bold 16px sans-serif',
      textAlign: 'center',
      fillStyle: fill,
      globalAlpha: 1 - age ** 3,
    });
    pen.fillText(text, x, y);
    pen.restore();
  };
  moment.waiting.forEach((packet, place) => square(packet, ...centre(place)));
  for (let packet = 0, place = 0; arrived[packet] <= now; packet++) {
    const [gone, sinceMark] = [(now - left[packet]) / linger, (now - marked[packet]) / linger];
    if (sinceMark >= 0 && sinceMark < 1)
      sign('◆', colour.ink, centre(place)[0], BUFFER.top + 4 - 10 * sinceMark, sinceMark);
    if (gone < 0) place++;
    else if (gone < 1 && dropped[packet]) sign('✕', colour.bad, centre(place)[0], bottom + 8 + 22 * gone, gone);
    // The wire is short, so it is crossed in a part of the time.
    else if (gone < 0.1) square(packet, head + side / 2 + 10 * gone * BUFFER.wire, middle);
  }
}

function drawHistory({ pen, width, colour }: Surface, { recording, lengths, scale, now }: LaneFrame): void {
  const { from, left, marked, dropped } = recording;
  const base = HISTORY.top + HISTORY.height;
  const xOf = (time: number): number => ((width - 2) * (time - from)) / (scale.to - from);
  pen.beginPath();
  pen.moveTo(0, base + 1);
  lengths.forEach((length, step) =>
    pen.lineTo((width * step) / (lengths.length - 1), base - (HISTORY.height * length) / scale.longest),
  );
  pen.lineTo(width, base + 1);
  pen.fillStyle = colour.line;
  pen.fill();
  const ticks = (fill: string, y: number, timeOf: (packet: number) => number): void => {
    const columns = new Set<number>();
    for (let packet = 0; packet < left.length; packet++) {
      if (timeOf(packet) <= scale.to) columns.add(Math.round(xOf(timeOf(packet))));
    }
    pen.fillStyle = fill;
    for (const x of columns) pen.fillRect(x, y, 1.5, 4);
  };
  ticks(colour.bad, base + 2, (packet) => (dropped[packet] ? left[packet] : Infinity));
  ticks(colour.ink, base + 6, (packet) => marked[packet]);
  pen.fillStyle = colour.ink;
  pen.fillRect(xOf(now), HISTORY.top, 1.5, HEIGHT);
  pen.fillStyle = colour.faint;
  pen.textAlign = 'left';
  pen.fillText(`Length over time, from 0 to ${plural(scale.longest, 'packet')}`, 0, HISTORY.top - 5);
}

/** One queue: its buffer as it is now, and under it the whole recording. */
export function drawLane(canvas: HTMLCanvasElement, frame: LaneFrame): void {
  const [pen, width, style] = [canvas.getContext('2d'), canvas.clientWidth, getComputedStyle(canvas)];
  if (pen === null || width <= 2 * BUFFER.wire) return;
  [canvas.width, canvas.height] = [width * devicePixelRatio, HEIGHT * devicePixelRatio];
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: '11px sans-serif', textAlign: 'right' });
  const [ink, faint, line, bad] = ['ink', 'faint', 'line', 'bad'].map((name) => style.getPropertyValue(`--${name}`));
  const surface = { pen, width, colour: { ink, faint, line, bad } };
  drawBuffer(surface, frame);
  drawHistory(surface, frame);
}
