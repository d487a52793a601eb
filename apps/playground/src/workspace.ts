import { byId, messageOf } from './dom.js';
import { Editor } from './editor/editor.js';
import { Intake } from './intake.js';
import { Keeper, lastVisit, newSlot, unpack, visitOf, type Slot, type Visit } from './keep/keeper.js';
import { shelf, shelved } from './keep/shelf.js';
import { Advice } from './line/advice.js';
import { isLink, readHash } from './link.js';
import { WorkerPool } from './pool.js';
import { Replay } from './replay/replay.js';
import { clearReport } from './report-view.js';
import { PageRunner } from './runner.js';
import { Sliders } from './sliders/sliders.js';
import { asEdited, lastPart, type ScenarioFiles } from './source.js';
import { KEPT, showStartMenu } from './start-menu.js';
import { YOURS, type Starter } from './starters.js';
import { showNotice, showProblems } from './status.js';
import { isOwn, sourceOf, type Work } from './work.js';

/** The comment at the top of a scenario. */
function introductionOf(text: string): string {
  return (/^(#.*\n){0,8}/.exec(text.slice(0, 2000))?.[0] ?? '').replace(/\s*^#+/gm, ' ').trim();
}

/** The work that is open. Every change to it can be undone, and is kept. */
export class Workspace {
  readonly runner: PageRunner;
  readonly helper: WorkerPool = new WorkerPool(2, 0);
  readonly replay: Replay = new Replay();
  readonly intake: Intake = new Intake(this);
  readonly editor: Editor;
  private readonly sliders: Sliders;
  private readonly advice: Advice = new Advice();
  private readonly keeper: Keeper = new Keeper((work, faults) => this.showKept(work, faults));
  /** The editor has the text. */
  private rest: Omit<Work, 'text'> = { name: '', given: '', files: new Map() };
  private slot: Slot = newSlot();
  /** The text that last passed its check, and the files that it names. */
  private checked: { readonly text?: string; readonly paths: readonly string[] } = { paths: [] };
  private keepingFaults: string = '';

  constructor(private readonly starters: readonly Starter[]) {
    this.editor = new Editor(byId('editor'), {
      schema: () => this.helper.call('schema', undefined),
      onEdit: () => this.run(),
      onTc: (paste) => void this.intake.addTc(paste),
    });
    this.sliders = new Sliders(byId('sliders'), this.editor, () => this.source);
    this.runner = new PageRunner(this.replay, {
      onOutline: ({ name, files }) => {
        byId('title').textContent = name;
        this.checked = { text: this.editor.text, paths: files };
        // Not from within the run that this would cancel.
        if (this.rest.waiting) setTimeout(() => this.joinWaiting());
      },
      onProblems: (problems) => {
        this.editor.mark(problems);
        showProblems(problems, (problem) => {
          byId<HTMLDetailsElement>('scenario').open = true;
          this.editor.goTo(problem);
        });
      },
    });
  }

  get work(): Work {
    return { ...this.rest, text: this.editor.text };
  }

  get starter(): Starter | undefined {
    return this.starters.find(({ id }) => id === this.rest.starter);
  }

  get source(): ScenarioFiles {
    return sourceOf(this.work, this.starter);
  }

  /** The paths of the files that the scenario names. Until it has passed its check, a mention must do. */
  get paths(): string[] {
    const { text, files, measured = [] } = this.source;
    if (text === this.checked.text) return [...this.checked.paths];
    const checked = this.checked.paths.filter((path) => text.includes(path));
    const known = new Set([...checked.map(lastPart), ...measured]);
    return [...checked, ...[...files.keys()].filter((path) => text.includes(path) && !known.has(lastPart(path)))];
  }

  run(unasked: boolean = false): void {
    const { source, work } = this;
    this.keeper.keep(work, this.slot);
    byId('introduction').textContent = introductionOf(source.text);
    this.sliders.follow();
    this.advice.follow(work);
    this.runner.start(source, unasked);
  }

  /** Opens what this entry of the tab's history held, or else the link, the file of `aqm play`, or the latest work. */
  async arrive(): Promise<void> {
    const visit = lastVisit();
    if (visit) return this.resume(visit);
    const isFirst = this.rest.name === '';
    const fault = isLink(location.hash) && (await this.openLink(location.hash).then(() => '', messageOf));
    if (fault === '') return;
    const latest = this.starters[0].group === YOURS ? undefined : shelf().at(0);
    if (!isFirst) this.keeper.keep(this.work, this.slot);
    else if (latest) await this.resume(visitOf(latest));
    else this.show(workOf(this.starters[0]));
    if (fault) showNotice(fault);
  }

  /** `choice` is an option of "Start from". */
  async choose(choice: string): Promise<void> {
    const kept = choice.startsWith(KEPT) ? shelved(choice.slice(KEPT.length)) : undefined;
    const starter = this.starters.find(({ id }) => id === choice);
    if (starter) return this.open(workOf(starter));
    if (kept === undefined) return showNotice('That scenario is no longer kept.');
    this.keeper.leave(this.work);
    await this.resume(visitOf(kept));
  }

  open(work: Work): void {
    this.keeper.leave(this.work);
    this.show(work);
  }

  change(parts: Partial<Work>): void {
    this.show({ ...this.work, ...parts }, this.slot);
  }

  async forgetAll(): Promise<void> {
    await this.keeper.forgetAll();
    this.showMenu();
    byId('kept').textContent = '';
    showNotice('This browser now keeps no scenario or file. The open one is kept again if you change it.');
  }

  /** They stop waiting outside the history, or else they would join again as soon as that was undone. */
  private joinWaiting(): void {
    const { waiting, ...rest } = this.rest;
    this.rest = rest;
    if (waiting) this.intake.compare(waiting);
  }

  /** A link reaches no file of the user's, not even one that was dropped before. */
  private async openLink(hash: string): Promise<void> {
    const shared = await readHash(hash);
    this.show({ ...shared, given: asEdited(shared.text), isLinked: true, files: new Map() });
    if (shelf().length > 0) showNotice('This scenario is from a link. Your earlier ones are under "Start from".');
  }

  private async resume({ slot, work: packed }: Visit): Promise<void> {
    const { work, missing } = await unpack(packed);
    // The file of `aqm play` may have changed since, or be another.
    const isAsGiven = !isOwn(work) && !work.isLinked;
    this.show(isAsGiven ? workOf(this.starters.find(({ id }) => id === work.starter) ?? this.starters[0]) : work, slot);
    if (missing.length > 0) showNotice(`This browser has not kept ${missing.join(', ')}. Drop it on the page again.`);
  }

  /** One step of the editor's history. */
  private show(work: Work, slot: Slot = newSlot()): void {
    const [earlier, earlierSlot] = [this.rest, this.slot];
    const redo = (): void => this.enter(work, slot);
    const undo = (): void => this.enter(earlier, earlierSlot);
    this.editor.load(work.text, { undo, redo }, earlier.name === '');
  }

  private enter(rest: Omit<Work, 'text'>, slot: Slot): void {
    if (slot !== this.slot || rest.name !== this.rest.name) {
      this.checked = { paths: [] };
      byId('title').textContent = rest.name;
      showProblems([], () => undefined);
      clearReport();
      this.replay.clear();
      this.sliders.clear();
    }
    [this.rest, this.slot] = [rest, slot];
    showNotice();
    const { work } = this;
    this.run(work.isLinked && !isOwn(work));
  }

  /** It names a starter only while that is untouched, so that it can be chosen afresh. */
  private showMenu(): void {
    const { work } = this;
    showStartMenu(this.starters, isOwn(work) || work.isLinked ? KEPT + this.slot.id : work.starter);
  }

  private showKept(work: Work, faults: string): void {
    this.showMenu();
    byId('kept').textContent = faults || (isOwn(work) ? 'Kept in this browser.' : '');
    if (faults !== this.keepingFaults) byId('unkept').textContent = this.keepingFaults = faults;
  }
}

function workOf({ id, name, text }: Starter): Work {
  return { name, text, given: text, starter: id, files: new Map() };
}
