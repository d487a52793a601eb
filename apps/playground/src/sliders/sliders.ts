import { plural } from '@aqm/report/text';
import { byId, element, embedded } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import { WorkerPool } from '../pool.js';
import type { ScenarioFiles } from '../source.js';
import type { Reach } from '../worker/reach.js';
import { settingsOf, type Movables, type SliderSetting } from './settings.js';
import { stopsFor } from './stops.js';

function inWords({ key, value, unit }: SliderSetting): string {
  if (key === 'count') return plural(value, 'flow');
  return unit === 'p' ? plural(value, 'packet') : `${value} ${unit}`.trim();
}

class Slider {
  readonly row: HTMLElement;
  private readonly input: HTMLInputElement = element('input', { type: 'range' });
  private readonly name: HTMLElement = element('span');
  private readonly shown: HTMLElement = element('span', { ariaHidden: 'true' });
  stops: readonly number[] = [];

  constructor(
    public setting: SliderSetting,
    onApproach: (slider: Slider) => void,
    onMove: (slider: Slider, value: number) => void,
  ) {
    this.row = element('label', {}, this.name, this.input, this.shown);
    this.row.onpointerenter = this.input.onfocus = () => {
      byId('meaning').textContent = this.setting.help;
      onApproach(this);
    };
    this.input.oninput = () => onMove(this, this.stops[this.input.valueAsNumber]);
  }

  /** Its scale stays for as long as the value is on it, so that it does not move under the hand. */
  show(setting: SliderSetting): void {
    if (setting.unit !== this.setting.unit || !this.stops.includes(setting.value)) this.stops = stopsFor(setting);
    this.setting = setting;
    this.name.textContent = setting.label;
    this.input.max = String(this.stops.length - 1);
    this.input.valueAsNumber = this.stops.indexOf(setting.value);
    this.shown.textContent = this.input.ariaValueText = inWords(setting);
  }
}

/** How far one slider can go while the others stay where they are. */
interface Bounds {
  readonly slider: Slider;
  reach?: Reach;
}

/** Sliders that write into the scenario's text, and follow it. */
export class Sliders {
  private readonly movables: Movables = embedded('movables');
  private sliders: readonly Slider[] = [];
  private layout: string = '';
  private isMoving: boolean = false;
  private readonly checker: WorkerPool = new WorkerPool(1, 1000);
  private checks: AbortController = new AbortController();
  private bounds: Bounds | undefined;

  constructor(
    private readonly parent: HTMLElement,
    private readonly editor: Editor,
    private readonly source: () => ScenarioFiles,
  ) {}

  clear(): void {
    this.arrange([]);
  }

  follow(): void {
    if (this.isMoving) return;
    this.checks.abort();
    [this.checks, this.bounds] = [new AbortController(), undefined];
    const settings = settingsOf(this.editor.text, this.movables);
    // Their places in the text are unknown until it is YAML again.
    this.parent.inert = settings === undefined;
    if (settings === undefined) return;
    if (layoutOf(settings) !== this.layout) this.arrange(settings);
    settings.forEach((setting, index) => this.sliders[index].show(setting));
  }

  /** Only the scenario's own check knows how settings limit each other. A slider that was quicker than it is put back. */
  private bound(slider: Slider): Bounds {
    if (this.bounds?.slider === slider) return this.bounds;
    const bounds: Bounds = (this.bounds = { slider });
    const { places, value } = slider.setting;
    const settle = (reach: Reach | undefined): void => {
      bounds.reach = reach;
      if (reach === undefined && this.bounds === bounds) this.bounds = undefined;
      const allowed = this.within(bounds, slider.setting.value);
      if (allowed !== slider.setting.value) this.move(slider, allowed);
    };
    const track = { source: this.source(), places, stops: slider.stops, value };
    // Without an answer the slider is free, and the run says what is wrong.
    this.checker.call('reach', track, { signal: this.checks.signal }).then(settle, () => undefined);
    return bounds;
  }

  private within({ reach }: Bounds, value: number): number {
    const end = reach?.find((each, isMost) => (isMost ? value > each.value : value < each.value));
    if (end?.reason) byId('meaning').textContent = `It stops here, one step short of an error. ${end.reason}`;
    return end?.value ?? value;
  }

  /** The text is not read again: a setting that passed another's value would be joined to it, and take it along. */
  private move(moved: Slider, value: number): void {
    if (value === moved.setting.value) return moved.show(moved.setting);
    if (this.bounds?.slider !== moved) this.bounds = undefined;
    const [{ places }, insert] = [moved.setting, String(value)];
    const shifted = (offset: number): number =>
      places.reduce((sum, { from, to }) => (to <= offset ? sum + insert.length - (to - from) : sum), offset);
    for (const slider of this.sliders) {
      const { setting } = slider;
      const now = setting.places.map(({ from, to }) => ({ from: shifted(from), to: shifted(to) }));
      slider.show({ ...setting, places: now, value: slider === moved ? value : setting.value });
    }
    this.isMoving = true;
    this.editor.change(places.map((place) => ({ ...place, insert })));
    this.isMoving = false;
  }

  private arrange(settings: readonly SliderSetting[]): void {
    this.layout = layoutOf(settings);
    this.sliders = settings.map(
      (setting) =>
        new Slider(
          setting,
          (slider) => this.bound(slider),
          (slider, value) => this.move(slider, this.within(this.bound(slider), value)),
        ),
    );
    const fieldsets = [...new Set(settings.map(({ group }) => group))].map((group) => {
      const rows = this.sliders.filter(({ setting }) => setting.group === group).map(({ row }) => row);
      return element('fieldset', {}, element('legend', {}, group), ...rows);
    });
    this.parent.replaceChildren(...fieldsets);
  }
}

function layoutOf(settings: readonly SliderSetting[]): string {
  return JSON.stringify(settings.map(({ group, label }) => [group, label]));
}
