import type { Section } from '@aqm/report';
import type { Results } from '@aqm/scenario';
import { VERSION } from '../version.js';
import { judge, VERDICT_RULE, type JudgedClaim } from './claim.js';
import type { Choice, Paper } from './paper.js';
import { PAPERS, type PaperName } from './papers.js';
import { quickScenario } from './quick-form.js';

/** What `aqm reproduce --json` prints and `claims.json` holds. */
export interface Verdicts {
  readonly version: 1;
  readonly aqmVersion: string;
  readonly name: PaperName;
  readonly title: string;
  readonly note?: string;
  readonly quick: boolean;
  readonly rule: string;
  readonly claims: readonly JudgedClaim[];
  readonly chosen: readonly Choice[];
}

export interface Reproduction {
  readonly verdicts: Verdicts;
  readonly sections: readonly Section[];
  /** The text of each scenario as it was run, by file name. */
  readonly scenarios: ReadonlyMap<string, string>;
}

export interface Means {
  readonly quick: boolean;
  /** Gives the text of one of the paper's scenario files. */
  readonly read: (file: string) => string;
  readonly run: (scenarios: readonly { readonly file: string; readonly text: string }[]) => Promise<Results[]>;
}

export async function reproducePaper(name: PaperName, { quick, read, run }: Means): Promise<Reproduction> {
  const { paper }: { paper: Paper } = await PAPERS[name]();
  const scenarios = Object.entries(paper.scenarios).map(([scenario, quickForm]) => {
    const file = `${scenario}.yaml`;
    return { file, text: quick ? quickScenario(read(file), quickForm) : read(file) };
  });
  const results = await run(scenarios);
  const byName = Object.fromEntries(Object.keys(paper.scenarios).map((scenario, index) => [scenario, results[index]]));
  const { claims, sections } = paper.analyse(byName, { quick });
  const { title, note, chosen } = paper;
  return {
    verdicts: {
      version: 1,
      aqmVersion: VERSION,
      name,
      title,
      note,
      quick,
      rule: VERDICT_RULE,
      claims: claims.map(judge),
      chosen,
    },
    sections,
    scenarios: new Map(scenarios.map(({ file, text }) => [file, text])),
  };
}
