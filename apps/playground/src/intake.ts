import { messageOf } from './dom.js';
import { askForLine, showInLineDialog } from './line/dialog.js';
import { firstGuess, megabits, queueOf, type Line, type ListedDevice } from './line/line.js';
import { lineScenario } from './line/scenarios.js';
import { isPart, plainPaste, scenarioFor, withoutTc, withTc, withTrace, type PastedQueue } from './rewrite.js';
import { YOURS } from './starters.js';
import { showNotice } from './status.js';
import type { LinkTest, Work } from './work.js';
import type { InspectedTrace } from './worker/inspect.js';
import type { Workspace } from './workspace.js';

function stemOf(name: string): string {
  return name.replace(/(?<=.)\..*/, '');
}

function byName(files: readonly File[]): Map<string, File> {
  return new Map(files.map((file) => [file.name, file]));
}

/** Finds the place of each paste and each dropped file. */
export class Intake {
  constructor(private readonly space: Workspace) {}

  /** A scenario comes first, so that the files that are dropped with it find their places. */
  async openFiles(files: readonly File[]): Promise<void> {
    const isScenario = ({ name }: File): number => Number(/\.(ya?ml|json)$/i.test(name));
    const [faults, listings, measurements]: [string[], string[], File[]] = [[], [], []];
    for (const file of files.toSorted((one, other) => isScenario(other) - isScenario(one))) {
      showNotice(`Reading ${file.name}…`);
      try {
        const content = await this.space.helper.call('inspect', { source: this.space.source, file });
        if (content.kind === 'named') this.space.change({ files: this.filesWith([file]) });
        else if (content.kind === 'measurement') measurements.push(file);
        else if (!('text' in content)) this.addTrace(file, content);
        else if (content.kind === 'tc') listings.push(content.text);
        else this.openScenario(file.name, content.text);
      } catch (error) {
        faults.push(`${file.name} was not opened. ${messageOf(error)}`);
      }
    }
    showNotice();
    if (measurements.length > 0) {
      await this.addTest(measurements, listings.length > 0).catch((error) => faults.push(messageOf(error)));
    }
    // The outputs of qdisc, class and filter show may be in files of their own.
    const [parts, wholes] = [listings.filter(isPart), listings.filter((each) => !isPart(each))];
    for (const text of wholes.slice(0, -1)) await this.addTc(text);
    if (listings.length > 0) await this.addTc([...wholes.slice(-1), ...parts].join('\n'));
    if (faults.length > 0) for (const show of [showNotice, showInLineDialog]) show(faults.join('\n'));
  }

  async addTc(paste: string): Promise<void> {
    const { space } = this;
    const { listing: earlier, test, line } = space.work;
    const own = plainPaste(paste);
    const completes = earlier !== undefined && isPart(own) && !isPart(earlier) && !earlier.includes(own);
    const listing = completes ? `${earlier}\n${own}` : own;
    const joined = withTc(space.work.text, { tc: listing });
    const source = joined === undefined ? undefined : { ...space.source, text: joined };
    const { devices, overrun, fits } = await space.helper.call('readListing', { listing, source });

    if (devices.length > 1 || (devices.length > 0 && (line ? completes : test))) {
      space.change({ listing });
      return this.askForLine(devices);
    }
    if (devices.length > 0 && !fits && this.isExample) return this.openLine(firstGuess(listing, devices));
    this.compare([{ tc: listing }], { listing, ...(completes && { text: withoutTc(space.work.text, earlier) }) });
    if (overrun === undefined) return;
    showNotice(
      `Your shaper is set to ${megabits(overrun.shapedBps)}, and this link has only ${megabits(overrun.lineBps)}, so ` +
        `it holds nothing back. Raise the link's rate, or press "Describe my line".`,
    );
  }

  /** Adds the queues, and any that were waiting, to the comparison. */
  compare(queues: readonly PastedQueue[], parts: Partial<Work> = {}): void {
    const { text, waiting = [] } = { ...this.space.work, ...parts };
    const all = [...waiting, ...queues];
    const joined = all.reduce<string | undefined>((each, queue) => each && withTc(each, queue), text);
    if (joined) {
      this.space.replay.showLastQueue();
      this.space.change({ ...parts, text: joined, waiting: undefined });
    } else {
      this.space.change({ ...parts, waiting: all });
      showNotice("Your paste is kept. It joins the comparison as soon as you have mended the scenario's error.");
    }
  }

  async askForLine(known?: readonly ListedDevice[]): Promise<void> {
    const { listing = '' } = this.space.work;
    const devices = known ?? (await this.space.helper.call('readListing', { listing })).devices;
    const { line, test } = this.space.work;
    askForLine(devices, firstGuess(listing, devices, test, line), test, {
      onRun: (chosen) => this.openLine(chosen),
      onCompare: (device) => this.compare([queueOf(listing, device)]),
    });
  }

  /** An untouched starter, which is only there to begin with. */
  private get isExample(): boolean {
    const { starter, work } = this.space;
    return starter !== undefined && starter.group !== YOURS && work.text === starter.text;
  }

  /** The page made it for a file, and the user has not touched it. */
  private get isGuess(): boolean {
    const { text, given, starter, files } = this.space.work;
    return text === given && starter === undefined && files.size > 0;
  }

  private filesWith(files: readonly File[]): Map<string, File> {
    return new Map([...this.space.work.files, ...byName(files)]);
  }

  private filesOf(test: LinkTest | undefined): File[] {
    return test?.files.flatMap((name) => this.space.work.files.get(name) ?? []) ?? [];
  }

  private openScenario(name: string, text: string): void {
    const files = byName([...this.space.work.files.values()].filter((file) => text.includes(file.name)));
    this.space.open({ name, text, files });
  }

  private addTrace(file: File, trace: InspectedTrace): void {
    const { text: earlier, listing } = this.space.work;
    // A guessed rate was that of another file.
    const edited = this.isGuess ? undefined : withTrace(earlier, file.name, trace);
    if (edited !== undefined) return this.space.change({ text: edited, files: this.filesWith([file]) });
    const text = scenarioFor(file.name, trace, earlier);
    this.space.open({ name: `${stemOf(file.name)}.yaml`, text, given: text, files: byName([file]), listing });
  }

  /** The files join the test that is open if they are of it, and else take its place. */
  private async addTest(dropped: readonly File[], listingFollows: boolean): Promise<void> {
    const { space } = this;
    const read = async (files: readonly File[]): Promise<LinkTest> => ({
      ...(await space.helper.call('summarize', files)),
      files: files.map(({ name }) => name),
    });
    const together = [...byName([...this.filesOf(space.work.test), ...dropped]).values()];
    const test = await read(together).catch(() => read(dropped));
    const files = together.filter(({ name }) => test.files.includes(name));
    const { listing } = space.work;
    if (listing === undefined && (this.isExample || (this.isGuess && space.work.test))) {
      const text = test.scenario;
      space.open({ name: `${stemOf(files[0].name)}.yaml`, text, given: text, files: byName(files), test });
    } else space.change({ test, files: this.filesWith(files) });
    if (listingFollows) return;
    if (listing !== undefined) return this.askForLine();
    showNotice(`The report sets ${test.files.join(' and ')} beside the prediction.`);
  }

  private openLine(line: Line): void {
    const { test, text: earlier, given } = this.space.work;
    const text = lineScenario(line, test);
    const files = byName(this.filesOf(test));
    const work = {
      name: 'my-line.yaml',
      text,
      given: text,
      starter: undefined,
      files,
      test,
      listing: line.listing,
      line,
    };
    // What the user has not written is not worth keeping beside it.
    if (earlier === given) this.space.change(work);
    else this.space.open(work);
  }
}
