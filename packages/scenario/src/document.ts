import { isMap, isNode, isScalar, isSeq, LineCounter, type ParsedNode } from 'yaml';
import { Faults, isRecord, shown, UNKNOWN_KEY, type Fault, type Path, type Problem } from './problem.js';
import { plainValue, readYaml, type Refuse } from './read-yaml.js';
import { MISSING } from './schema/parts.js';

/** Finding a problem's line takes time, so of very many only the first are put in order. */
const PLACED_PROBLEMS = 200;

/** A scenario's YAML or JSON, which knows where each of its values was written. */
export class ScenarioDocument {
  readonly value: Record<string, unknown>;
  private readonly lines = new LineCounter();
  private readonly root: ParsedNode | null;

  constructor(
    text: string,
    private readonly file: string,
  ) {
    const refuse: Refuse = (offset, cause, stage) => {
      throw new Faults(file, [this.faultAt(offset, cause)], stage);
    };
    this.root = readYaml(text, this.lines, refuse);
    const value = plainValue(this.root, refuse);
    this.value = isRecord(value)
      ? value
      : refuse(0, `a scenario is a mapping with duration, bottleneck and flows, got ${shown(value)}`);
  }

  /** The keys of a top-level mapping as they were written; an object would move those that look like numbers. */
  keysOf(key: string): string[] {
    const node = isMap(this.root) ? this.root.get(key, true) : undefined;
    const written = isMap(node) ? node.items.map((pair) => String(isScalar(pair.key) ? pair.key.value : '')) : [];
    const keys = isRecord(this.value[key]) ? Object.keys(this.value[key]) : [];
    return keys.every((name) => written.includes(name)) ? written.filter((name) => keys.includes(name)) : keys;
  }

  /** The error for some problems. A misspelt key also makes the right one missing, which goes without saying. */
  error(problems: readonly Problem[], blame = (problem: Problem): Problem => problem): Faults {
    const meant = new Set(problems.map((problem) => problem.meant));
    const faults = problems
      .filter(({ path, message }) => message !== MISSING || !meant.has(String(path.at(-1))))
      .slice(0, PLACED_PROBLEMS)
      .map((problem) => this.placed(blame(problem)));
    return new Faults(this.file, faults);
  }

  /** At the nearest thing to the path that was written. */
  private placed({ path, message }: Problem): Fault {
    const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
    const name = steps.join('').slice(1, 200);
    const { offset, node } = this.find(path);
    const isOfValue = isScalar(node) && /^[\w.%/-]+$/.test(node.source ?? '') && !message.includes(UNKNOWN_KEY);
    return { ...this.faultAt(offset, name === '' ? message : `${name}: ${message}`), isOfValue };
  }

  private find(path: Path): { offset: number; node: unknown } {
    let node: unknown = this.root;
    let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const written = pair?.key ?? node;
      if (!isNode(written)) break;
      offset = written.range?.[0] ?? offset;
    }
    return { offset, node };
  }

  private faultAt(offset: number, message: string): Fault {
    const { line, col } = this.lines.linePos(offset);
    return { line, column: col, message };
  }
}
