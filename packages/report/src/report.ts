import type { Results } from '@aqm/scenario';
import { renderPage, type Page, type ReportFile, type Section } from './page/render-page.js';
import { listed, plural } from './plain.js';
import { flowsTable } from './results/flows.js';
import { activeNotes, busyQueues, subjectsOf } from './results/measures.js';
import { describePoint, describeRuns, describeSeeds, studyOf, type StudyResults } from './results/study.js';
import { casesOf, MOST_GROUPS, MOST_QUEUES } from './sections/common.js';
import { comparisonSections, tableSections } from './sections/comparison.js';
import { burstFigures, delayFigures, precedenceFigures, windowShareFigures } from './sections/distributions.js';
import { ellipseFigures } from './sections/ellipses.js';
import { closeUpFigures, stateFigures } from './sections/inside.js';
import { mainFigureSections } from './sections/main-figure.js';
import { measuredSections } from './sections/measured.js';
import { classLossFigures, roundTripFigures, timeFigures, windowFigures } from './sections/over-time.js';
import { sizeFigures } from './sections/transfers.js';
import { treeSections } from './sections/trees.js';
import { tuningSections } from './tuning/sections.js';
import { warningKinds } from './results/warnings.js';
import { warningsOfTuning } from './tuning/words.js';

const MOST_SUBJECTS: number = 24;
const MOST_WARNINGS: number = 8;
const MOST_FLOWS: number = 10;

function warningsOf({ runs, names }: StudyResults): string[] {
  const lines = warningKinds(runs).map(({ text, count, queues }) => {
    const scope = [
      ...(queues.length < names.length ? queues : []),
      ...(count * names.length < runs.length * queues.length ? [`in ${plural(count, 'run')}`] : []),
    ];
    return scope.length > 0 ? `${scope.join(', ')}: ${text}` : text;
  });
  const more = lines.length - MOST_WARNINGS;
  return more > 0 ? [...lines.slice(0, MOST_WARNINGS), `The results hold ${plural(more, 'other warning')}.`] : lines;
}

function detailSections(study: StudyResults): Section[] {
  const cases = casesOf(study);
  if (cases.length === 0) return [];
  const { params, seed } = cases[0].run;
  const point = study.swept.length > 0 ? [`At ${describePoint(params, study.swept)}.`] : [];
  const oneRun = study.seeds.length > 1 ? [[...point, `Seed ${seed} only.`].join(' ')] : point;
  const sections: Section[] = [
    // The totals of a trace can hide what a queue did for its small flows.
    {
      heading: 'Flows',
      text: point,
      table: flowsTable(
        cases.map(({ run }) => run),
        MOST_FLOWS,
      ),
    },
    {
      heading: 'Over time',
      text: oneRun,
      figures: [...roundTripFigures(cases), ...timeFigures(cases, busyQueues(study))],
    },
    { heading: 'Close-up', text: oneRun, figures: closeUpFigures(cases) },
    { heading: 'Inside the queue', text: oneRun, figures: stateFigures(cases) },
    { heading: 'Classes', text: oneRun, figures: classLossFigures(cases) },
    { heading: 'Delay', text: point, figures: delayFigures(cases) },
    { heading: 'Transfers', text: point, figures: sizeFigures(cases) },
    { heading: 'Loss', text: point, figures: [...precedenceFigures(cases), ...burstFigures(cases)] },
    { heading: 'TCP', text: oneRun, figures: windowFigures(cases) },
    { heading: 'Windows', text: point, figures: windowShareFigures(cases) },
    { heading: 'Trade-off', text: point, figures: ellipseFigures(cases) },
  ];
  return sections.filter(({ figures = [], table }) => figures.length > 0 || table);
}

/** The page for a scenario's results as plain data, to change or add to before `renderPage`. */
export function reportPage(results: Results): Page {
  const study = studyOf(results);
  const { subjects, omitted } = subjectsOf(study, MOST_SUBJECTS);
  const { names, swept, axes, scenario, aqmVersion } = study;
  const queues = names.length > 1 ? `${names.length} queues compared` : `Queue ${names[0]}`;
  const keys = axes.map((paths) => (paths.length > 1 ? `${listed(paths)} together` : paths[0]));
  const intro = [
    `${queues}${keys.length > 0 ? `, over ${keys.join(keys.length < swept.length ? ', and over ' : ' and ')}` : ''}: ${describeRuns(study)}.`,
    ...activeNotes(study),
    names.length > MOST_QUEUES && `Charts show the first ${MOST_QUEUES} queues.`,
    Object.keys(study.runs[0].groups).length > MOST_GROUPS && `Charts show at most ${MOST_GROUPS} groups.`,
    omitted > 0 && `Queues and groups that are only in results.csv: ${omitted}.`,
  ];
  const [comparison, tables] = [comparisonSections(study, subjects), tableSections(study, subjects)];
  const details = [...treeSections(study), ...detailSections(study)];
  const { tuning, measured } = results;
  return {
    title: scenario.name,
    intro: intro.filter(Boolean).join(' '),
    warnings: [...(tuning ? warningsOfTuning(tuning) : []), ...(measured?.warnings ?? []), ...warningsOf(study)],
    sections: [
      ...(tuning ? tuningSections(tuning, swept.length > 0) : []),
      ...(measured ? measuredSections(measured) : []),
      ...mainFigureSections(study),
      ...(comparison.length > 0 ? [...comparison, ...details, ...tables] : [...tables, ...details]),
      {
        heading: 'Scenario',
        text: `Simulated by aqm ${aqmVersion} with ${describeSeeds(study)}.`,
        code: scenario.text,
      },
    ],
    footer: 'Every measure of every run is in results.csv.',
  };
}

/** `report.html` and one SVG file for each of its charts. */
export function renderReport(results: Results): Promise<ReportFile[]> {
  return renderPage(reportPage(results));
}
