import { measureAt, type MeasureRow } from '@aqm/metrics';
import type { GroupResult, SummaryRow } from '@aqm/scenario';
import { unitFor, type Unit } from '../numbers.js';
import { distinct, groupBy } from '../plain.js';
import type { StudyResults } from './study.js';

/**
 * A `headline` stands for its subject where there is no room for all measures, and a `spare` one fills what room is left.
 * A `caveat` says what the headlines leave out, so it goes wherever they go.
 */
type Rank = 'headline' | 'spare' | 'caveat' | boolean;

export interface ShownMeasure {
  /** Its key in a summary. */
  readonly path: string;
  readonly label: string;
  readonly unit: Unit;
  readonly rank: Rank;
}

/** A queue, a group of flows or the whole system, with the measures that say something about it. */
export interface Subject {
  readonly name: string;
  readonly title: string;
  readonly measures: readonly ShownMeasure[];
}

export interface Headline {
  readonly subject: string;
  readonly title: string;
  readonly measure: ShownMeasure;
}

type Candidate = readonly [leaf: string, rank: Rank];

function meansOf(rows: readonly SummaryRow[], path: string): (number | null)[] {
  return rows.map((row) => row.measures[path]?.mean ?? null);
}

function exceeds(study: StudyResults, path: string, level: number = 0): boolean {
  return meansOf(study.summary, path).some((mean) => mean !== null && mean > level);
}

/** The names that follow a prefix in the summary's paths. */
function namesUnder(study: StudyResults, prefix: string): string[] {
  const names = new Set<string>();
  for (const row of study.summary) {
    for (const path in row.measures) if (path.startsWith(prefix)) names.add(path.slice(prefix.length).split('.')[0]);
  }
  return [...names];
}

/** Whether, in any row, one measure is more than a share of another. */
function outweighs(study: StudyResults, path: string, share: number, other: string): boolean {
  return study.summary.some(({ measures }) => (measures[path]?.mean ?? 0) > share * (measures[other]?.mean ?? 0));
}

function pick(study: StudyResults, prefix: string, candidates: readonly Candidate[]): ShownMeasure[] {
  // Where start and stop leave idle time, a mean over the time in use stands in for that over the whole.
  const inUse = candidates.flatMap(([leaf, rank]): Candidate[] => {
    const has = meansOf(study.summary, `${prefix}.active.${leaf}`).map((mean) => mean !== null);
    const twin: Candidate = [`active.${leaf}`, rank];
    return has.every(Boolean) ? [twin] : [[leaf, rank], ...(has.some(Boolean) ? [twin] : [])];
  });
  return inUse.flatMap(([leaf, rank]) => {
    const path = `${prefix}.${leaf}`;
    const means = meansOf(study.summary, path);
    if (rank === false || means.every((mean) => mean === null)) return [];
    // Any name will do, and one with dots could be taken for a part of the leaf.
    const { label, quantity } = measureAt(`${prefix.replace(/\..*/s, '.NAME')}.${leaf}`) as MeasureRow;
    return { path, label, unit: unitFor(quantity, means), rank };
  });
}

/** Then the queue's loss of 0 must not stand for the link's. */
function onlyWireLoses(study: StudyResults, queue: string): boolean {
  return exceeds(study, `queues.${queue}.linkLosses`) && !exceeds(study, `queues.${queue}.drops`);
}

function queueSubject(study: StudyResults, name: string): Subject {
  const prefix = `queues.${name}`;
  const studied = name === study.studied;
  const lead = studied ? 'headline' : true;
  // The classes of a tree have a table of their own.
  const indexes = namesUnder(study, `${prefix}.classes.`).filter((index) =>
    study.summary.every(({ measures }) => !measures[`${prefix}.classes.${index}.throughputBps`]),
  );
  const classes = indexes.flatMap((index): Candidate[] => [
    [`classes.${index}.lossRate`, indexes.length > 1],
    [`classes.${index}.bound`, true],
  ]);
  const precedences = namesUnder(study, `${prefix}.precedences.`).map((index): Candidate => [
    `precedences.${index}.lossRate`,
    true,
  ]);
  const modemHolds = exceeds(study, `${prefix}.modem.delay.mean`, 0.001);
  const measures = pick(study, prefix, [
    ['utilization', lead],
    ['delay.mean', lead],
    ['delay.p99', true],
    ['modem.delay.mean', modemHolds ? 'caveat' : true],
    ['modem.delay.p99', modemHolds],
    ['meanQueuePackets', studied],
    ['lossRate', onlyWireLoses(study, name) || lead],
    ['modem.lossRate', true],
    ['markRate', exceeds(study, `${prefix}.marks`)],
    ['linkLosses', exceeds(study, `${prefix}.linkLosses`)],
    ...classes,
    ...precedences,
  ]);
  const hasModem = exceeds(study, `${prefix}.modem.arrivals`);
  return { name, title: `Queue ${name}${hasModem ? ', with its modem' : ''}`, measures };
}

function describeGroup(study: StudyResults, name: string, group: GroupResult): string {
  const counts = distinct(meansOf(study.summary, `groups.${name}.flowCount`));
  if (counts.length > 1) return `${name} (${group.type} flows)`;
  return `${name} (${group.flowCount === 1 ? '' : `${group.flowCount} `}${group.type} flow${group.flowCount === 1 ? '' : 's'})`;
}

function groupSubject(study: StudyResults, name: string, group: GroupResult): Subject {
  const prefix = `groups.${name}`;
  // TCP repairs its losses and hides its jitter, so goodput or completion time is what its users feel.
  const tcp = group.tcp !== undefined;
  const unfinished = exceeds(study, `${prefix}.completion.unfinished`);
  const transfers = unfinished || exceeds(study, `${prefix}.completion.count`);
  const fewEnded = outweighs(study, `${prefix}.completion.unfinished`, 0.05, `${prefix}.completion.count`);
  const stuck =
    outweighs(study, `${prefix}.strandedPackets`, 0.01, `${prefix}.sentPackets`) ||
    outweighs(study, `${prefix}.underWayPackets`, 0.1, `${prefix}.sentPackets`);
  const needless = outweighs(study, `${prefix}.tcp.timeouts`, 1, `${prefix}.lostPackets`);
  const ping = group.rtt !== undefined;
  // A sole group's loss is the queue's over again, unless the wire loses packets too.
  const sole = Object.keys(study.runs[0].groups).length === 1;
  const lossy = exceeds(study, `${prefix}.lostPackets`);
  const wireLoss = exceeds(study, `queues.${study.studied}.linkLosses`);
  const call = exceeds(study, `${prefix}.voice.mos`);
  const notArrived: Candidate = ['underWayPackets', stuck && 'caveat'];
  const disorder = ['reorderRate', 'duplicatePackets'].map((leaf): Candidate => [
    leaf,
    exceeds(study, `${prefix}.${leaf}`),
  ]);
  const roundTrips: Candidate[] = [
    ['rtt.mean', 'headline'],
    ['rtt.p99', true],
    ['rtt.lossRate', exceeds(study, `${prefix}.rtt.lossRate`, 0.05) ? 'caveat' : true],
    ...disorder,
    notArrived,
  ];
  const videoCall: Candidate[] = [
    ['video.bitrateBps', 'headline'],
    ['video.frameDelay.mean', true],
    ['video.frameDelay.p95', 'headline'],
    ['video.frozen', 'headline'],
    ['video.freezes', 'spare'],
    ['video.decodable', true],
    ['goodputBps', true],
    ['delay.mean', true],
    ['lossRate', lossy ? 'spare' : true],
    ...disorder,
    notArrived,
  ];
  const oneWay: Candidate[] = [
    ['goodputBps', tcp && !transfers ? 'headline' : true],
    ['video.decodable', lossy || stuck ? 'headline' : true],
    ['completion.mean', 'headline'],
    ['completion.p99', true],
    ['completion.slowdown.mean', group.completion?.bySize !== undefined],
    ['completion.slowdown.p99', group.completion?.bySize !== undefined],
    ['completion.count', fewEnded ? 'caveat' : transfers],
    ['completion.unfinished', unfinished && 'caveat'],
    ['delay.mean', true],
    ['delay.p99', tcp || 'headline'],
    ['accessWait', exceeds(study, `${prefix}.accessWait`, 0.005)],
    ['jitter', call ? 'spare' : !tcp],
    ['lossRate', lossy && (wireLoss || (!tcp && !sole)) ? 'headline' : true],
    ['conditionalLossRate', lossy && (call ? 'spare' : !tcp)],
    ...disorder,
    [
      'tcp.spuriousRetransmissions',
      outweighs(study, `${prefix}.tcp.spuriousRetransmissions`, 0.1, `${prefix}.tcp.retransmissions`),
    ],
    notArrived,
    ['tcp.timeouts', needless ? 'caveat' : exceeds(study, `${prefix}.tcp.timeouts`)],
    ['fairness', tcp && !transfers && exceeds(study, `${prefix}.flowCount`, 1)],
    ['voice.mos', 'spare'],
  ];
  const candidates = ping ? roundTrips : group.video?.frameDelay ? videoCall : oneWay;
  return { name, title: describeGroup(study, name, group), measures: pick(study, prefix, candidates) };
}

/** What "while active" means, if any measure is so labelled. */
export function activeNotes({ summary }: StudyResults): string[] {
  const isActive = (path: string): boolean => path.endsWith('.active.seconds');
  return summary.some(({ measures }) => Object.keys(measures).some(isActive))
    ? ['Figures “while active” leave out the seconds in which nothing but pings is sent.']
    : [];
}

/** The studied queue, and every other that delays or drops. */
export function busyQueues(study: StudyResults): string[] {
  const matters = (name: string): boolean =>
    exceeds(study, `queues.${name}.drops`) || exceeds(study, `queues.${name}.meanQueuePackets`, 0.5);
  return distinct([study.studied, ...Object.keys(study.runs[0]?.queues ?? {}).filter(matters)]);
}

/** The busy queues and the groups, up to `most` of each. Pings are there to be looked at, so they come first. */
export function subjectsOf(study: StudyResults, most: number): { subjects: Subject[]; omitted: number } {
  const queues = busyQueues(study);
  const groups = Object.entries(study.runs[0]?.groups ?? {});
  const shown = groups.toSorted(([, a], [, b]) => Number(!a.rtt) - Number(!b.rtt)).slice(0, most);
  const subjects = shown.map(([name, group]) => groupSubject(study, name, group));
  const pings = shown.filter(([, group]) => group.rtt).length;
  subjects.splice(pings, 0, ...queues.slice(0, most).map((name) => queueSubject(study, name)));
  const omitted = queues.length + groups.length - subjects.length;
  if (groups.length > 1) {
    // Fairness across flows means something only when all of them take what they can get.
    const greedy = groups.every(([, group]) => group.tcp !== undefined && group.completion === undefined);
    const measures = pick(study, 'system', [
      ['goodputBps', true],
      ['fairness', greedy],
    ]);
    subjects.push({ name: 'all flows', title: 'All flows', measures });
  }
  return { subjects: subjects.filter((subject) => subject.measures.length > 0), omitted };
}

/** The same for the like measures of different groups. */
export function kindOf({ path }: ShownMeasure): string {
  return path.replace(/^groups\.[^.]*/, '');
}

export function headlinesOf(
  subjects: readonly Subject[],
  most: number,
  ranks: readonly Rank[] = ['headline'],
): Headline[] {
  const all = subjects.flatMap(({ name, measures }) =>
    measures.map((measure) => ({ subject: name, title: `${name}: ${measure.label}`, measure })),
  );
  const headlines = ranks.flatMap((rank) => all.filter(({ measure }) => measure.rank === rank)).slice(0, most);
  const caveats = all.filter(
    ({ subject, measure }) => measure.rank === 'caveat' && headlines.some((other) => other.subject === subject),
  );
  // After the first subjects, the groups' like measures stand together.
  return [...groupBy([...headlines, ...caveats], ({ measure }) => kindOf(measure)).values()].flat();
}
