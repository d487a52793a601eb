import { byId, element, messageOf } from './dom.js';
import { Editor } from './editor/editor.js';
import { readHash, type Shared } from './link.js';
import { WorkerPool } from './pool.js';
import { Replay } from './replay/replay.js';
import { clearReport } from './report-view.js';
import { scenarioFor, withTc, withTrace } from './rewrite.js';
import { PageRunner } from './runner.js';
import { Sliders } from './sliders/sliders.js';
import { lastPart, type ScenarioFiles } from './source.js';
import type { Starter } from './starters.js';
import { showNotice, showProblems } from './status.js';

/** The comment at the top of a scenario. */
function introductionOf(text: string): string {
  return (/^(#.*\n){0,8}/.exec(text.slice(0, 2000))?.[0] ?? '').replace(/\s*^#+/gm, ' ').trim();
}

/** The scenario that is being worked on, with its files, and all the ways to change it. */
export class Workspace {
  readonly runner: PageRunner;
  private readonly helper: WorkerPool = new WorkerPool(2, 0);
  private readonly replay: Replay = new Replay();
  private readonly editor: Editor;
  private readonly sliders: Sliders;
  private name: string = '';
  private starter: Starter | undefined;
  /** The scenario that was last made for a dropped trace. */
  private guessed: string | undefined;
  private readonly dropped: Map<string, Blob> = new Map();
  /** As the scenario named them when it last passed its check. */
  private filesInUse: readonly string[] = [];

  constructor(private readonly starters: readonly Starter[]) {
    this.editor = new Editor(byId('editor'), {
      schema: () => this.helper.call('schema', undefined),
      onEdit: () => this.run(),
      onTc: (paste) => this.addTc(paste),
    });
    this.sliders = new Sliders(byId('sliders'), this.editor, () => this.source);
    this.runner = new PageRunner(this.replay, {
      onOutline: ({ name, files }) => {
        byId('title').textContent = name;
        this.filesInUse = files;
      },
      onProblems: (problems) => {
        this.editor.mark(problems);
        showProblems(problems, (problem) => {
          byId<HTMLDetailsElement>('scenario').open = true;
          this.editor.goTo(problem);
        });
      },
    });
    const groups = [...new Set(starters.map(({ group }) => group))].map((label) => {
      const options = starters.filter(({ group }) => group === label).map(({ id }) => new Option(id, id));
      return element('optgroup', { label }, ...options);
    });
    byId('starter').append(...groups);
  }

  get source(): ScenarioFiles {
    const files = new Map(this.starter?.files);
    for (const path of files.keys()) if (this.dropped.has(lastPart(path))) files.delete(path);
    for (const [name, blob] of this.dropped) files.set(name, blob);
    return { name: this.name, text: this.editor.text, files, examplePlugin: this.starter?.examplePlugin };
  }

  /** What a link holds, and the files that it cannot hold. */
  get shared(): Shared & { readonly ownFiles: readonly string[] } {
    const ownFiles = this.filesInUse.filter((path) => this.dropped.has(lastPart(path)));
    // Otherwise the reader's page might take a starter's file for the user's own of the same name.
    const starter = ownFiles.length === 0 ? this.starter?.id : undefined;
    return { name: this.name, text: this.editor.text, starter, ownFiles };
  }

  run(unasked: boolean = false): void {
    const { source } = this;
    byId('introduction').textContent = introductionOf(source.text);
    this.sliders.follow();
    this.runner.start(source, unasked);
  }

  openStarter(id: string): void {
    const starter = this.starters.find((each) => each.id === id) ?? this.starters[0];
    this.dropped.clear();
    this.open(starter, starter);
    byId<HTMLSelectElement>('starter').value = starter.id;
  }

  /** A link reaches no file of the user's, not even one that was dropped before. */
  async openLink(hash: string): Promise<void> {
    try {
      const shared = await readHash(hash);
      this.dropped.clear();
      this.open(
        shared,
        this.starters.find(({ id }) => id === shared.starter),
        true,
      );
    } catch (error) {
      if (this.name === '') this.openStarter('');
      showNotice(messageOf(error));
    }
  }

  /** A scenario comes first, so that the files that are dropped with it find their places. */
  async openFiles(files: readonly File[]): Promise<void> {
    const isScenario = ({ name }: File): number => Number(/\.(ya?ml|json)$/i.test(name));
    const faults: string[] = [];
    for (const file of files.toSorted((one, other) => isScenario(other) - isScenario(one))) {
      showNotice(`Reading ${file.name}…`);
      await this.openFile(file).catch((error) => faults.push(`${file.name} was not opened.\n${messageOf(error)}`));
    }
    showNotice(faults.join('\n'));
  }

  addTc(paste: string): void {
    try {
      this.replay.showLastQueue();
      this.editor.replaceAll(withTc(this.editor.text, paste));
      showNotice();
    } catch (error) {
      showNotice(messageOf(error));
    }
  }

  private async openFile(blob: File): Promise<void> {
    const { name } = blob;
    if (await this.helper.call('namesFile', { source: this.source, name })) {
      this.dropped.set(name, blob);
      return this.run();
    }
    const content = await this.helper.call('inspect', { name, blob });
    if ('text' in content) {
      return content.kind === 'tc' ? this.addTc(content.text) : this.open({ name, text: content.text });
    }
    this.dropped.set(name, blob);
    const { text } = this.editor;
    // The rate of a scenario that the user has not touched was a guess for another file.
    const edited = text === this.guessed ? undefined : withTrace(text, name, content);
    if (edited !== undefined) return this.editor.replaceAll(edited);
    this.open({ name: `${name.replace(/(?<=.)\..*/, '')}.yaml`, text: scenarioFor(name, content, text) });
    this.guessed = this.editor.text;
  }

  private open(
    { name, text }: Pick<ScenarioFiles, 'name' | 'text'>,
    starter?: Starter,
    unasked: boolean = false,
  ): void {
    [this.name, this.starter, this.filesInUse] = [name, starter, []];
    byId('title').textContent = name;
    byId<HTMLSelectElement>('starter').value = '';
    showNotice();
    showProblems([], () => undefined);
    clearReport();
    this.replay.clear();
    this.sliders.clear();
    this.editor.load(text);
    this.run(unasked);
  }
}
