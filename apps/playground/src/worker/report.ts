import { renderPage, renderReport, reportPage, resultsCsv, type Figure, type ReportFile } from '@aqm/report';
import { catalog, type Results, type RunOutput } from '@aqm/scenario';
import { compareMeasured } from '@aqm/study/browser';
import type { ScenarioFiles } from '../source.js';
import { load, openFile } from './run.js';

/** A scenario with the output of each run that is made, in JSON, at the run's number. */
export interface FinishedScenario {
  readonly source: ScenarioFiles;
  readonly outputs: readonly string[];
}

export interface ReportStart {
  /** The report's page without its figures. */
  readonly html: string;
  /** The titles of each section's figures. */
  readonly figures: readonly (readonly string[])[];
  /** Of the first run. The studied link comes first. */
  readonly links: readonly string[];
  readonly groups: readonly string[];
  /** For each compared queue, what the discipline at each of `links` does. */
  readonly summaries: readonly (readonly string[])[];
}

export type Format = 'csv' | 'json' | 'html';

/** Those of the report that was started last. */
let figures: readonly Figure[] = [];

let summaries: ReadonlyMap<string, string> | undefined;

function summaryOf(type: string = ''): string {
  summaries ??= new Map(catalog().disciplines.map((entry) => [entry.type, entry.summary]));
  return summaries.get(type) ?? '';
}

function parsed(outputs: readonly string[]): RunOutput[] {
  return outputs.map((output) => JSON.parse(output) as RunOutput);
}

function resultsOf({ source, outputs }: FinishedScenario): Results {
  const scenario = load(source);
  const results = scenario.results(parsed(outputs));
  const files = source.measured?.map((name) => openFile(source, name));
  return files ? { ...results, measured: compareMeasured(files, scenario, results) } : results;
}

export function nextRuns({ source, outputs }: FinishedScenario): number[] {
  return load(source).nextRuns(parsed(outputs));
}

export async function startReport(finished: FinishedScenario): Promise<ReportStart> {
  const results = resultsOf(finished);
  const page = reportPage(results);
  // The editor shows the scenario.
  const sections = page.sections.filter(({ code }) => code !== results.scenario.text);
  figures = sections.flatMap((section) => section.figures ?? []);
  const [{ content }] = await renderPage({ ...page, sections: sections.map((each) => ({ ...each, figures: [] })) });
  const [{ studied, queues, groups }] = results.runs;
  const links = [...new Set([studied, ...Object.keys(queues)])];
  const firstRuns = results.runs.filter(({ seed }) => seed === results.runs[0].seed);
  const compared = firstRuns.slice(0, load(finished.source).grid.queues);
  return {
    html: content,
    figures: sections.map((section) => (section.figures ?? []).map(({ title }) => title)),
    links,
    summaries: compared.map((run) => links.map((link) => summaryOf(run.queues[link]?.type))),
    groups: Object.keys(groups),
  };
}

/** A page that holds only this figure, and the figure's SVG file. */
export function drawFigure(index: number): Promise<ReportFile[]> {
  return renderPage({ title: '', sections: [{ heading: '', figures: [figures[index]] }] });
}

/** The report is saved as one file, so its links to the charts' files hold those files. */
async function wholeReport(results: Results): Promise<string> {
  const [page, ...charts] = await renderReport(results);
  const link = ({ name, content }: ReportFile): string =>
    `<a download="${name}" href="data:image/svg+xml,${encodeURIComponent(content)}">`;
  return charts.reduce((html, chart) => html.replace(`<a href="${chart.name}">`, () => link(chart)), page.content);
}

export async function exportResults({ format, ...finished }: FinishedScenario & { format: Format }): Promise<Blob> {
  const results = resultsOf(finished);
  if (format === 'csv') return new Blob([...resultsCsv(results)]);
  return new Blob([format === 'json' ? JSON.stringify(results) : await wholeReport(results)]);
}
