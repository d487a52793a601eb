import { byId } from '../dom.js';
import type { LinkTest } from '../work.js';
import { DIRECTIONS, type Direction, type Line, type ListedDevice, type Way } from './line.js';

export interface LineAnswers {
  onRun(line: Line): void;
  onCompare(device: ListedDevice): void;
}

/** The line's bits per second for each Mbit/s of a speed test, which counts 1,448 bytes of a frame of 1,514. */
const PER_MEGABIT: number = (1e6 * 1514) / 1448;

/** Shows a value in a field's unit, and returns what reads it back. */
function field(id: string, value: number | undefined, unit: number): () => number | undefined {
  const input = byId<HTMLInputElement>(id);
  const shown = (input.value = value === undefined ? '' : String(Number((value / unit).toPrecision(3))));
  return () => (input.value === shown ? value : input.value === '' ? undefined : input.valueAsNumber * unit);
}

function way(direction: Direction, devices: readonly ListedDevice[], { device, rate }: Way): () => Way {
  const menu = byId<HTMLSelectElement>(`${direction}-device`);
  const options = devices.map(({ name, summary }) => new Option(name ? `${name}: ${summary}` : summary));
  menu.replaceChildren(new Option('none of these'), ...options);
  menu.selectedIndex = 1 + devices.findIndex(({ name }) => name === device?.name);
  const speed = field(`${direction}-speed`, rate, PER_MEGABIT);
  return () => ({ device: devices[menu.selectedIndex - 1], rate: speed() });
}

/** The open dialog hides the page's notices. */
export function showInLineDialog(text: string): void {
  if (byId<HTMLDialogElement>('line-dialog').open) byId('line-files').textContent = text;
}

/** Asks which devices are meant, and for what no listing tells. It opens with `line`. */
export function askForLine(
  devices: readonly ListedDevice[],
  line: Line,
  test: LinkTest | undefined,
  answers: LineAnswers,
): void {
  const dialog = byId<HTMLDialogElement>('line-dialog');
  // A file may be dropped while it is open, and what has been typed or chosen then stays.
  const typed = [...dialog.querySelectorAll('input')].map((input) => [input, dialog.open ? input.value : ''] as const);
  const chosen = [...dialog.querySelectorAll('select')].map((menu) => [menu, menu.value] as const);
  const [upload, download] = DIRECTIONS.map((direction) => way(direction, devices, line[direction]));
  const [idle, loaded] = [field('idle', line.idle, 1e-3), field('loaded', line.loaded, 1e-3)];
  for (const [input, value] of typed) input.value ||= value;
  for (const [menu, value] of dialog.open ? chosen : []) {
    if ([...menu.options].some((option) => option.value === value)) menu.value = value;
  }
  byId<HTMLFormElement>('line-form').onsubmit = ({ submitter }) => {
    const answered = { ...line, upload: upload(), download: download(), idle: idle(), loaded: loaded() };
    const device = answered.upload.device ?? answered.download.device;
    if (submitter?.id === 'line-run') answers.onRun(answered);
    else if (submitter?.id === 'line-compare' && device) answers.onCompare(device);
  };
  if (!dialog.open) dialog.showModal();
  showInLineDialog(test ? `Filled in from ${test.files.join(' and ')}.` : '');
}
