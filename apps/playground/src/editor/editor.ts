import { acceptCompletion, autocompletion, closeBrackets } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, invertedEffects, isolateHistory, undo } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, indentService, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { StateEffect, Transaction, type ChangeSpec, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { byId } from '../dom.js';
import { isTc } from '../rewrite.js';
import type { ShownProblem } from '../status.js';
import { completionsAt, placeAt } from './complete.js';
import type { EditorSchema } from './forms.js';
import { indentAfter } from './indent.js';

export interface EditorHooks {
  /** The JSON Schema of a scenario. It is asked for once, when it is first needed. */
  readonly schema: () => Promise<EditorSchema>;
  readonly onEdit: () => void;
  /** Takes a paste for tc that was not made into a `tc` value. */
  readonly onTc: (paste: string) => void;
}

/** What else changes with the text, in one step of the history. */
export interface Step {
  readonly undo: () => void;
  readonly redo: () => void;
}

const stepping = StateEffect.define<Step>();

function stepsOf({ effects }: Transaction): Step[] {
  return effects.flatMap((effect) => (effect.is(stepping) ? effect.value : []));
}

const UNDO_STEPS: Extension = invertedEffects.of((transaction) =>
  stepsOf(transaction).map((step) => stepping.of({ undo: step.redo, redo: step.undo })),
);

const COLOURS: HighlightStyle = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--faint)' },
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: [tags.string, tags.labelName], color: 'var(--string)' },
]);

const INDENT: Extension = indentService.of((context, position) =>
  context.simulatedBreak === position
    ? indentAfter(context.lineAt(position, -1).text, context.lineAt(position).text)
    : undefined,
);

function completion(hooks: EditorHooks): Extension {
  let schema: Promise<EditorSchema> | undefined;
  return autocompletion({
    icons: false,
    override: [
      async (context) => {
        const word = context.matchBefore(/[\w.*-]*/);
        if (word === null || (word.text === '' && !context.explicit && !context.matchBefore(/[:,{] |\[/))) return null;
        const options = completionsAt(await (schema ??= hooks.schema()), context.state.doc.toString(), word);
        return { from: word.from, options, validFor: /^[\w.*-]*$/ };
      },
    ],
  });
}

/** The scenario's text. Tab leaves the editor, unless it takes a completion. */
export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, hooks: EditorHooks) {
    const paste = ({ clipboardData }: ClipboardEvent): boolean => {
      const text = clipboardData?.getData('text/plain') ?? '';
      if (!isTc(text) || placeAt(this.text, this.view.state.selection.main)?.path.at(-1)?.key === 'tc') return false;
      hooks.onTc(text);
      return true;
    };
    const extensions = [
      [lineNumbers(), lintGutter(), EditorView.lineWrapping, yaml(), INDENT, syntaxHighlighting(COLOURS)],
      [history(), UNDO_STEPS, closeBrackets(), completion(hooks), EditorView.domEventHandlers({ paste })],
      keymap.of([{ key: 'Tab', run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
      // On a phone the problems lie over the top of the screen.
      EditorView.scrollMargins.of(() => ({ top: byId('problems').offsetHeight })),
      EditorView.contentAttributes.of({ 'aria-label': 'Scenario, in YAML' }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        const steps = transactions.flatMap(stepsOf);
        for (const step of steps) step.redo();
        if (docChanged && steps.length === 0) hooks.onEdit();
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Puts in the text, which is no edit, and takes the step. Only the first text cannot be undone. */
  load(text: string, step: Step, isFirst: boolean): void {
    const { state } = this.view;
    const changes = text === this.text ? [] : { from: 0, to: state.doc.length, insert: text };
    const annotations = [isolateHistory.of('full'), Transaction.addToHistory.of(!isFirst)];
    this.view.dispatch({ changes, annotations, effects: stepping.of(step) }, setDiagnostics(state, []));
  }

  /** Returns whether there was anything to undo. */
  undo(): boolean {
    return undo(this.view);
  }

  change(changes: ChangeSpec): void {
    this.view.dispatch({ changes });
  }

  mark(problems: readonly ShownProblem[]): void {
    const diagnostics = problems.flatMap((problem): Diagnostic[] => {
      if (problem.line === undefined) return [];
      const from = this.offsetOf(problem);
      const [word] = /^[^\s,:}\]]*/.exec(this.view.state.sliceDoc(from, from + 100)) ?? [''];
      return [{ from, to: from + word.length, severity: 'error', message: problem.message }];
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  goTo(problem: ShownProblem): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(problem) }, scrollIntoView: true });
    this.view.focus();
  }

  private offsetOf({ line = 1, column = 1 }: ShownProblem): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}
