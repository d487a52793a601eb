import type { Page, Section } from '@aqm/report';
import { beatenTable, bestTable, standingsTable } from '@aqm/report/text';
import { figuresOf } from './figures.js';
import type { Findings, Outcome } from './findings.js';
import { SETUP, TITLE } from './rfc7928.js';
import {
  FEW_LOSSES_NOTE,
  headingOf,
  leftOutTable,
  precisionNote,
  queuesTable,
  rankingNote,
  summaryTable,
  testTable,
} from './tables.js';

function rankingSections(findings: Findings): Section[] {
  const { ranking, queues } = findings;
  if (!ranking || queues.length < 2) return [];
  return [
    { heading: 'Standings', text: rankingNote(findings), table: standingsTable(ranking, 'tests') },
    { heading: 'Who is best at what', table: bestTable(ranking) },
    { heading: 'Beaten in each test', table: beatenTable(ranking) },
  ];
}

export function pageOf(findings: Findings, outcomes: readonly Outcome[]): Page {
  const { quick, tests, warnings, aqmVersion } = findings;
  // As one table it would be long enough to be put in a scrolling box.
  const summary = (heading: string, wanted: (section: number) => boolean): Section => ({
    heading,
    table: summaryTable({ ...findings, tests: tests.filter(({ section }) => wanted(parseInt(section))) }),
  });
  return {
    title: quick ? `${TITLE} (quick form)` : TITLE,
    intro: [SETUP, `${precisionNote(findings)} ${quick ? '' : '± is half the 95% interval. '}${FEW_LOSSES_NOTE}`],
    warnings,
    sections: [
      { heading: 'Queues', table: queuesTable(findings) },
      ...rankingSections(findings),
      summary('Summary of sections 5 to 7', (section) => section < 8),
      summary('Summary of sections 8 to 10', (section) => section >= 8),
      ...outcomes.map((outcome, index) => ({
        heading: headingOf(outcome.test),
        text: `${outcome.test.text} The scenario is ${outcome.test.name}.yaml.`,
        table: testTable(findings, tests[index]),
        figures: figuresOf(outcome),
      })),
      { heading: 'Left out', table: leftOutTable(findings) },
    ],
    footer: `Made by aqm ${aqmVersion}. The figures are in suite.json and suite.csv, and the scenarios beside it can be given to aqm run.`,
  };
}
