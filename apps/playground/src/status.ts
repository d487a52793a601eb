import { byId, element } from './dom.js';

/** Only `done` has results that belong to the text. `drawing` has the tables, and some of the charts. */
export type State = 'running' | 'drawing' | 'done' | 'waiting' | 'error';

export interface ShownProblem {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export function showStatus(state: State, text: string): void {
  document.body.dataset.state = state;
  byId('status').textContent = text;
  byId('run').textContent = state === 'running' ? 'Stop' : 'Run';
  for (const button of document.querySelectorAll<HTMLButtonElement>('[data-format]')) {
    button.disabled = state !== 'drawing' && state !== 'done';
  }
}

export function showProgress(share: number): void {
  byId<HTMLProgressElement>('progress').value = share;
}

/** A last sentence that names a flag of the command line, which is of no use here. */
const FLAG_ADVICE: RegExp = /(?<=[.?]) [A-Z][\w ,]* --[a-z][\w -]*\.$/gm;

/** An error has a line for each problem, which starts `file:line:column:` if it has a place in the scenario. */
export function problemsOf(error: string, file: string): ShownProblem[] {
  return error
    .replace(FLAG_ADVICE, '')
    .split('\n')
    .map((text) => {
      const place = text.startsWith(`${file}:`) ? /^(?:(\d+):(\d+):)? (.*)/.exec(text.slice(file.length + 1)) : null;
      if (place?.[1] === undefined) return { message: place?.[3] ?? text };
      return { line: Number(place[1]), column: Number(place[2]), message: place[3] };
    });
}

export function showProblems(problems: readonly ShownProblem[], goTo: (problem: ShownProblem) => void): void {
  const item = (problem: ShownProblem): HTMLElement => {
    const place = problem.line ? [element('button', { onclick: () => goTo(problem) }, `Line ${problem.line}`)] : [];
    return element('p', {}, ...place, problem.message);
  };
  byId('problems').replaceChildren(...problems.map(item));
}

/** For what concerns a file, a paste or a link, and leaves the scenario and its results as they are. */
export function showNotice(text: string = ''): void {
  byId('notice').textContent = text;
}
