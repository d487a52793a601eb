export type { Check, Verdict } from './claim.js';
export { reproductionFiles, reproductionPage } from './page.js';
export type { Form } from './paper.js';
export { PAPER_NAMES, type PaperName } from './papers.js';
export {
  reproducePaper,
  scenariosOf,
  starterOf,
  type CountedReading,
  type ExplainedClaim,
  type Reproduction,
  type Verdicts,
} from './reproduction.js';
export type { Runner, ScenarioFile } from './runner.js';
export { formatVerdicts } from './text.js';
