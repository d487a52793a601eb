import { InputError } from '@aqm/core';
import { isMap, isNode, isScalar, isSeq, LineCounter, type Document } from 'yaml';
import { isRecord, shown, type Path, type Problem } from './problem.js';
import { readYaml } from './read-yaml.js';

/** A scenario's YAML or JSON, which knows where each of its values was written. */
export class ScenarioDocument {
  readonly value: Record<string, unknown>;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    text: string,
    private readonly file: string,
  ) {
    this.document = readYaml(text, this.lines, (offset, cause) => {
      throw new InputError(`${this.place(offset)}: ${cause}`);
    });
    const value = this.toPlain();
    if (!isRecord(value)) {
      throw new InputError(`${file}: a scenario is a mapping with duration, bottleneck and flows, got ${shown(value)}`);
    }
    this.value = value;
  }

  /** The keys of a top-level mapping as they were written; an object would move those that look like numbers. */
  keysOf(key: string): string[] {
    const node = this.document.get(key, true);
    const written = isMap(node) ? node.items.map((pair) => String(isScalar(pair.key) ? pair.key.value : '')) : [];
    const keys = isRecord(this.value[key]) ? Object.keys(this.value[key]) : [];
    return keys.every((name) => written.includes(name)) ? written.filter((name) => keys.includes(name)) : keys;
  }

  /** As `file:line:column: path: message`, at the nearest thing to the path that was written. */
  describe({ path, message }: Problem): string {
    const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
    const name = steps.join('').slice(1, 200);
    return `${this.place(this.offsetOf(path))}: ${name === '' ? '' : `${name}: `}${message}`;
  }

  private offsetOf(path: Path): number {
    let node: unknown = this.document.contents;
    let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const written = pair?.key ?? node;
      if (!isNode(written)) break;
      offset = written.range?.[0] ?? offset;
    }
    return offset;
  }

  private place(offset: number): string {
    const { line, col } = this.lines.linePos(offset);
    return `${this.file}:${line}:${col}`;
  }

  private toPlain(): unknown {
    try {
      return this.document.toJS();
    } catch (error) {
      throw new InputError(`${this.file}: ${(error as Error).message}`);
    }
  }
}
