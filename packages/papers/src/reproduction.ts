import { InputError } from '@aqm/core';
import { judge, VERDICT_RULE, VERDICTS, type JudgedClaim, type Verdict } from './claim.js';
import type { Choice, Form, LeftOut, Paper, Topic } from './paper.js';
import { PAPER_NAMES, PAPERS, type PaperName } from './papers.js';
import { planOf, readingsOf } from './readings.js';
import type { Runner, ScenarioFile } from './runner.js';
import { VERSION } from './version.js';
import { whyOf, type Cause } from './why.js';

/** A claim under the chosen reading. */
export interface ExplainedClaim extends JudgedClaim {
  /** Unless it is reproduced. */
  readonly why?: string;
  /** Its verdict under each other reading of the paper, the plain one first. */
  readonly readings?: readonly {
    readonly reading: string;
    readonly verdict: Verdict;
    readonly measured: string;
    readonly id?: string;
  }[];
}

/** A reading of the paper, and how many of the counted claims get each verdict under it. */
export interface CountedReading {
  /** `plain`, `chosen`, or a short name for another. */
  readonly id: string;
  readonly reading: string;
  readonly what: string;
  readonly foundByLooking: boolean;
  readonly count: Readonly<Record<Verdict, number>>;
}

/** What `aqm reproduce --json` prints and `claims.json` holds. */
export interface Verdicts {
  readonly version: 1;
  readonly aqmVersion: string;
  readonly name: PaperName;
  readonly title: string;
  readonly citation: string;
  /** Two paragraphs, from the full run: what holds, and what to deploy. */
  readonly summary: string;
  readonly note: string;
  readonly quick: boolean;
  readonly long: boolean;
  readonly rule: string;
  /** The plain one, the chosen one, then the others. Verdicts that an earlier release stored have none. */
  readonly readings?: readonly CountedReading[];
  readonly claims: readonly ExplainedClaim[];
  /** Outside the count. Each says why in `apart`. */
  readonly apart: readonly ExplainedClaim[];
  readonly chosen: readonly Choice[];
  readonly leftOut: readonly LeftOut[];
}

export interface Reproduction {
  readonly verdicts: Verdicts;
  readonly topics: readonly Topic[];
  readonly scenarios: readonly ScenarioFile[];
}

const QUICK_LABEL: string = '# Quick form, cut down from the full one in seeds, points and seconds.\n';

async function load(name: PaperName, { quick, long }: Form): Promise<Paper> {
  if (!PAPER_NAMES.includes(name))
    throw new InputError(`"${name}" is not one of the papers: ${PAPER_NAMES.join(', ')}`);
  const { paper }: { paper: Paper } = await PAPERS[name]();
  if (long && quick) throw new InputError('A run cannot be both quick and long.');
  if (long && !paper.hasLongForm)
    throw new InputError(`${name} has no long form: its full run leaves out nothing that the paper states.`);
  return paper;
}

function labelled(files: readonly ScenarioFile[], { quick }: Form): ScenarioFile[] {
  return files.map(({ file, text }) => ({ file, text: quick ? QUICK_LABEL + text : text }));
}

/** A paper's experiments under all its readings, the chosen one first, as scenarios that need no other file. */
export async function scenariosOf(name: PaperName, form: Form = {}): Promise<ScenarioFile[]> {
  return labelled(planOf(await load(name, form), form).files, form);
}

/** A scenario that takes seconds, and whose report opens on one of the paper's figures. It judges no claim. */
export async function starterOf(name: PaperName): Promise<ScenarioFile> {
  const paper = await load(name, {});
  return { file: `${name}.yaml`, text: paper.starter(paper.readings.chosen.values) };
}

function choicesOf({ chosen }: Paper, form: Form): Choice[] {
  return chosen.map(({ quick, long, ...choice }) => ({
    ...choice,
    value: (form.quick ? quick : form.long ? long : undefined) ?? choice.value,
  }));
}

/** A reading, and the claims as they stand under it. */
interface Judged {
  readonly id: string;
  readonly name: string;
  readonly what: string;
  readonly claims: readonly JudgedClaim[];
}

function countOf({ id, name, what, claims }: Judged): CountedReading {
  const counts = VERDICTS.map((verdict) => [
    verdict,
    claims.filter((claim) => !claim.apart && claim.verdict === verdict).length,
  ]);
  const count = Object.fromEntries(counts) as CountedReading['count'];
  return { id, reading: name, what, foundByLooking: id !== 'plain', count };
}

function explain(
  claim: JudgedClaim,
  others: readonly Judged[],
  cause: Cause | undefined,
  quick: boolean,
): ExplainedClaim {
  const { checks, ...rest } = claim;
  const readings = others.map(({ id, name, claims }) => {
    const same = claims.find((each) => each.id === claim.id);
    if (!same) throw new RangeError(`The claim ${claim.id} is not judged under the reading ${id}`);
    return { id, reading: name, verdict: same.verdict, measured: same.measured };
  });
  return { ...rest, ...(claim.verdict !== 'reproduced' && { why: whyOf(claim, cause, quick) }), readings, checks };
}

export async function reproducePaper(
  name: PaperName,
  { run, ...form }: Form & { readonly run: Runner },
): Promise<Reproduction> {
  const { quick = false, long = false } = form;
  const paper = await load(name, form);
  const plan = planOf(paper, form);
  const scenarios = labelled(plan.files, form);
  const results = plan.resultsByReading(await run(scenarios));
  const [chosen, plain, ...others] = readingsOf(paper).map((reading, index) => {
    const findings = paper.analyse(results[index], reading.values, form);
    return { ...reading, ...findings, claims: findings.claims.map(judge) };
  });
  const { topics, causes } = chosen;
  const order = topics.flatMap(({ claims = [] }) => claims);
  const claims = chosen.claims
    .toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id))
    .map((claim) => explain(claim, [plain, ...others], causes[claim.id], quick));
  const { title, citation, holds, advice, note, leftOut } = paper;
  return {
    verdicts: {
      ...{ version: 1, aqmVersion: VERSION, name, title, citation },
      summary: `${holds}\n\n${advice}`,
      ...{ note, quick, long, rule: VERDICT_RULE },
      readings: [plain, chosen, ...others].map(countOf),
      claims: claims.filter(({ apart }) => !apart),
      apart: claims.filter(({ apart }) => apart),
      ...{ chosen: choicesOf(paper, form), leftOut },
    },
    topics,
    scenarios,
  };
}
