import { byId, download, embedded, messageOf } from './dom.js';
import { addressWithoutLink } from './keep/keeper.js';
import { hashOf } from './link.js';
import { isTc } from './rewrite.js';
import { lastPart } from './source.js';
import { readStarters, YOURS } from './starters.js';
import { showNotice, showStatus } from './status.js';
import { takeAway } from './take-away.js';
import type { Format } from './worker/report.js';
import { Workspace } from './workspace.js';

const SAVED_AS: Readonly<Record<Format, string>> = { csv: 'results.csv', json: 'results.json', html: 'report.html' };

const workspace: Workspace = new Workspace(readStarters());

function openDialog(name: string): void {
  byId<HTMLDialogElement>(`${name}-dialog`).showModal();
}

function isTypedIn(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('dialog, #editor, [type=number]') !== null;
}

function wireRunning(): void {
  byId('starter').onchange = () => void workspace.choose(byId<HTMLSelectElement>('starter').value);
  byId('run').onclick = () => {
    if (document.body.dataset.state !== 'running') return workspace.run();
    workspace.runner.stop();
    showStatus('waiting', 'Stopped.');
  };
}

function wireKeeping(): void {
  const undo = (): unknown => workspace.editor.undo() || showNotice('There is nothing to undo.');
  byId('undo').onclick = undo;
  addEventListener('keydown', ({ key, ctrlKey, metaKey, shiftKey, target }) => {
    if (key === 'z' && (ctrlKey || metaKey) && !shiftKey && !isTypedIn(target)) undo();
  });
  byId('forget').onclick = () => {
    if (confirm('Delete all the scenarios and files that this page has kept in this browser?'))
      void workspace.forgetAll();
  };
  byId('dismiss').onclick = () => {
    showNotice();
    byId('unkept').textContent = '';
  };
}

function wireFiles(): void {
  const chooser = byId<HTMLInputElement>('files');
  byId('open').onclick = byId('line-open').onclick = () => chooser.click();
  chooser.onchange = () => {
    void workspace.intake.openFiles([...(chooser.files ?? [])]);
    chooser.value = '';
  };
  // On the way down, before the editor can take a file for text.
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      byId('drop').hidden = type !== 'dragover';
      if (type === 'drop') void workspace.intake.openFiles([...event.dataTransfer.files]);
    };
    addEventListener(type, onDrag, true);
  }
}

/** Returns whether the text is what ping or tc prints, or for tc. */
function takePaste(text: string): boolean {
  const isPing = /(bytes|reply) from .*time[=<]/i.test(text);
  if (isTc(text)) void workspace.intake.addTc(text);
  else if (isPing) void workspace.intake.openFiles([new File([text], 'ping.txt')]);
  return isTc(text) || isPing;
}

function wireTc(): void {
  const field = byId<HTMLTextAreaElement>('tc-text');
  byId('tc').onclick = () => openDialog('tc');
  byId('describe').onclick = () =>
    workspace.work.listing === undefined ? openDialog('tc') : void workspace.intake.askForLine();
  byId('tc-add').onclick = () => {
    // A bare qdisc with its options is known only from being typed here.
    if (field.value.trim() !== '' && !takePaste(field.value)) void workspace.intake.addTc(field.value);
    field.value = '';
  };
  addEventListener('paste', ({ target, clipboardData }) => {
    if (!isTypedIn(target)) takePaste(clipboardData?.getData('text/plain') ?? '');
  });
}

function wireSharing(): void {
  const field = byId<HTMLInputElement>('link');
  byId('share').onclick = async () => {
    const { work, starter, paths, source } = workspace;
    const own = paths.filter((path) => work.files.has(lastPart(path)));
    // Otherwise the reader's page might take a starter's file for the user's own of the same name.
    const shared = { name: work.name, text: work.text, starter: own.length === 0 ? starter?.id : undefined };
    field.value = addressWithoutLink() + (await hashOf(shared));
    // Every copy of the page has the files of the examples, and only this one has those of `aqm play FILE`.
    const lacking = [...(own.length > 0 || starter?.group === YOURS ? paths : []), ...(source.measured ?? [])];
    if (own.length > 0 && source.examplePlugin) lacking.push('the plug-in');
    byId('link-lacks').textContent =
      lacking.length > 0 ? `It does not hold ${lacking.join(', ')}. Send the files with it, or the zip from Save.` : '';
    const isLocal = location.protocol === 'file:' || location.hostname === '127.0.0.1';
    byId('link-note').hidden = !isLocal;
    byId('copy').textContent = 'Copy';
    openDialog('share');
    field.select();
  };
  byId('copy').onclick = async () => {
    field.select();
    // Pages that come by plain HTTP have no clipboard.
    const copying = navigator.clipboard?.writeText(field.value).then(() => 'Copied');
    byId('copy').textContent = (await copying?.catch(() => undefined)) ?? 'Selected: copy it by hand';
  };
}

function wireSaving(): void {
  byId('save').onclick = () => {
    const { name, command, content } = takeAway(workspace.source, workspace.paths);
    const isZip = name !== workspace.work.name;
    byId('save-scenario').textContent = isZip ? 'The scenario with its files, as a zip' : 'The scenario';
    byId('save-command').textContent = command;
    byId('save-scenario').onclick = () =>
      content().then(
        (blob) => download(name, blob),
        (error) => showNotice(`${name} was not saved. ${messageOf(error)}`),
      );
    openDialog('save');
  };
  for (const button of document.querySelectorAll<HTMLElement>('[data-format]')) {
    const format = button.dataset.format as Format;
    button.onclick = () =>
      workspace.runner.export(format).then(
        (blob) => download(SAVED_AS[format], blob),
        (error) => showNotice(messageOf(error)),
      );
  }
  byId('about').onclick = () => {
    byId('licences-text').textContent = embedded<string>('licences');
    openDialog('about');
  };
}

for (const wire of [wireRunning, wireKeeping, wireFiles, wireTc, wireSharing, wireSaving]) wire();
// In one column, the text would come between the sliders and their effect.
byId<HTMLDetailsElement>('scenario').open = matchMedia('(min-width: 900px)').matches;
addEventListener('popstate', () => void workspace.arrive());
void workspace.arrive();
