import { estimate, type Estimate } from '@aqm/metrics';
import type { Section } from '@aqm/report';
import {
  beatenTable,
  bestTable,
  formatCsv,
  formatEstimate,
  rank,
  RANKING_METHOD,
  standingsTable,
  type Ranking,
} from '@aqm/report/text';
import { ruleFor, settingsOf, type Entrant } from '../entrants/entrant.js';
import type { Field } from '../entrants/field.js';
import type { Outcome } from '../terminal/output.js';
import { delayAgainstGoodput } from './chart.js';
import { scenarioText, type Form, type Played } from './play.js';
import { LINK, SETUP, WORKLOADS, type LeagueMeasure } from './workloads.js';

const COMBINATIONS: string =
  "A name with a + is aqm's own combination, and is in no paper: a controller with a policy for whom to drop, or loss " +
  'bounds at a delay target. A list of queues that names a discipline leaves out its combinations, unless one is first.';

/** The league sets labels that some queues ignore, and gives intervals, which show how little a few losses say. */
const EXPECTED: readonly string[] = ['unread-label', 'no-labels', 'few-losses', 'only-overflow'];

function samplesOf(played: Played, entrant: Entrant, measure: LeagueMeasure): (number | null)[] {
  return (played.get(entrant) ?? []).map((run) => measure.read(run));
}

function rankingOf(entrants: readonly Entrant[], played: readonly Played[]): Ranking {
  const contests = WORKLOADS.map(({ title, measures }, index) => ({
    name: title,
    measures: measures.flatMap(({ better, ...measure }) =>
      better
        ? { ...measure, better, samples: entrants.map((entrant) => samplesOf(played[index], entrant, measure)) }
        : [],
    ),
  }));
  return rank(
    entrants.map(({ name }) => name),
    contests,
  );
}

/** One for each code, with the queues and the workloads that it is about. */
function warningsOf(played: readonly Played[]): string[] {
  const found = WORKLOADS.flatMap(({ name: workload }, index) =>
    [...played[index].values()]
      .flat()
      .flatMap(({ name, warnings, warningCodes = [] }) =>
        warningCodes.map((code, at) => ({ workload, name, code, text: warnings[at] })),
      ),
  ).filter(({ code }) => !EXPECTED.includes(code));
  return [...new Set(found.map(({ code }) => code))].map((code) => {
    const alike = found.filter((each) => each.code === code);
    const all = (key: 'name' | 'workload'): string => [...new Set(alike.map((each) => each[key]))].join(', ');
    return `Runs of ${all('name')} on ${all('workload')} have warnings such as: ${alike[0].text}`;
  });
}

/** Most combinations do as their discipline does at most measures, and would crowd the others out of a list. */
function withoutEchoes(names: readonly string[]): string[] {
  return names.filter((name, place) => place === 0 || !names.some((other) => name.startsWith(`${other}+`)));
}

function settingsSection(entrants: readonly Entrant[]): Section {
  const rows = entrants.map((entrant) => {
    const { type, ...options } = settingsOf(entrant, LINK);
    const written = JSON.stringify(options).replaceAll('"', '').replace(/[:,]/g, '$& ').slice(1, -1);
    return [
      entrant.name,
      entrant.origin === 'combination' ? "aqm's own combination" : entrant.origin,
      String(type),
      written,
    ];
  });
  return { heading: 'Settings', table: { columns: ['queue', 'origin', 'type', 'options'], labelColumns: 4, rows } };
}

export function leagueOutcome(
  { entrants, leftOut }: Field,
  played: readonly Played[],
  form: Form,
  quick: boolean,
): Outcome {
  const rule = ruleFor(entrants);
  const ranking = rankingOf(entrants, played);
  /** By workload, entrant and measure. */
  const values: Estimate[][][] = WORKLOADS.map(({ measures }, index) =>
    entrants.map((entrant) => measures.map((measure) => estimate(samplesOf(played[index], entrant, measure)))),
  );
  const figures = WORKLOADS.map((workload, index): Section => ({
    heading: workload.title,
    text: workload.text,
    table: {
      columns: [
        'queue',
        ...workload.measures.map(({ label, unit }) => label.replace(': ', ':\n') + (unit && ` (${unit})`)),
      ],
      rows: entrants.map(({ name }, at) => [
        name,
        ...values[index][at].map((value) => formatEstimate(value, { name: '', factor: 1 })),
      ]),
    },
    figures: [delayAgainstGoodput(workload, entrants, values[index])],
  }));
  const ranked: Section[] = [
    { heading: 'Who is best at what', text: RANKING_METHOD, table: bestTable(ranking, withoutEchoes) },
    { heading: 'Standings', table: standingsTable(ranking, 'workloads', withoutEchoes) },
  ];
  const entries = entrants.map((entrant, at) => ({
    type: entrant.row.type,
    ...ranking.entrants[at],
    origin: entrant.origin,
    settings: settingsOf(entrant, LINK),
    results: WORKLOADS.flatMap(({ name, measures }, index) =>
      measures.map(({ label, unit }, place) => ({ workload: name, measure: label, unit, ...values[index][at][place] })),
    ),
  }));
  const combinations = entries.filter(({ origin }) => origin === 'combination');
  const warnings = [...leftOut.map((cause) => `left out ${cause}.`), ...warningsOf(played)];
  const rows = entries.flatMap(({ name, results }) =>
    results.map(({ workload, measure, unit, n, mean, low, high }) => [
      name,
      workload,
      measure,
      unit,
      n,
      mean,
      low,
      high,
    ]),
  );
  return {
    title: `The league of queue disciplines${quick ? ' (quick form)' : ''}`,
    intro: [
      `${SETUP} Each figure is the mean of ${form.seeds} seeds, measured from ${form.warmup} to ${form.duration} s. ± is half the 95% interval.`,
      combinations.length > 0 ? `${rule} ${COMBINATIONS}` : rule,
    ],
    data: {
      quick,
      ...form,
      rule,
      workloads: WORKLOADS.map(({ name, title, text, measures }) => ({ name, title, text, measures })),
      disciplines: entries.filter(({ origin }) => origin !== 'combination'),
      combinations,
      ranking,
      leftOut,
      warnings,
    },
    sections: [
      ...ranked,
      ...figures,
      { heading: 'Beaten in each workload', table: beatenTable(ranking, withoutEchoes) },
      settingsSection(entrants),
    ],
    summary: [...figures, ...ranked],
    warnings,
    files: {
      'league.csv': formatCsv([['queue', 'workload', 'measure', 'unit', 'n', 'mean', 'low', 'high'], ...rows]),
      ...Object.fromEntries(
        WORKLOADS.map((workload) => [`${workload.name}.json`, scenarioText({ workload, entrants }, form)]),
      ),
    },
  };
}
