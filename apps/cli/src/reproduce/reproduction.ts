import type { Section } from '@aqm/report';
import type { Results } from '@aqm/scenario';
import { VERSION } from '../version.js';
import { judge, VERDICT_RULE, type JudgedClaim } from './claim.js';
import type { Choice } from './paper.js';
import { PAPERS, type PaperName } from './papers.js';
import { quickScenario } from './quick-form.js';

/** What `aqm reproduce --json` prints and `claims.json` holds. */
export interface Verdicts {
  readonly version: 1;
  readonly aqmVersion: string;
  readonly name: PaperName;
  readonly title: string;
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
  readonly run: (file: string, text: string) => Promise<Results>;
}

export async function reproducePaper(name: PaperName, { quick, read, run }: Means): Promise<Reproduction> {
  const { paper } = await PAPERS[name]();
  const scenarios = new Map<string, string>();
  const { claims, sections } = await paper.reproduce({
    quick,
    run(scenario, quickForm) {
      const file = `${scenario}.yaml`;
      const text = quick ? quickScenario(read(file), quickForm) : read(file);
      scenarios.set(file, text);
      return run(file, text);
    },
  });
  const { title, chosen } = paper;
  return {
    verdicts: { version: 1, aqmVersion: VERSION, name, title, quick, rule: VERDICT_RULE, claims: claims.map(judge), chosen },
    sections,
    scenarios,
  };
}
