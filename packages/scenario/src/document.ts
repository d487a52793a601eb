import { InputError } from '@aqm/core';
import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseDocument,
  Parser,
  type Document,
} from 'yaml';
import { LIMITS } from './limits.js';
import { isRecord, shown, type Path, type Problem } from './problem.js';

/** A scenario's YAML or JSON, which knows where each of its values was written. */
export class ScenarioDocument {
  readonly value: Record<string, unknown>;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    text: string,
    private readonly file: string,
  ) {
    this.checkLimits(text);
    this.document = parseDocument(text, {
      lineCounter: this.lines,
      merge: true,
      prettyErrors: false,
      logLevel: 'error',
    });
    const [error] = this.document.errors;
    if (error) {
      const cause =
        error.code === 'MULTIPLE_DOCS' ? 'a file holds one scenario, but "---" starts another' : error.message;
      throw new InputError(`${this.place(error.pos[0])}: ${cause}`);
    }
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
      if (isAlias(node)) node = node.resolve(this.document);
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

  /** Reads token by token, so that nothing recursive or quadratic meets a file that is past a limit. */
  private checkLimits(text: string): void {
    const past = (limit: string): InputError =>
      new InputError(`${this.file}: the scenario is past the limit of ${limit}`);
    if (text.length > LIMITS.fileBytes) throw past(`${LIMITS.fileBytes} bytes`);
    const parser = new Parser();
    let aliases = 0;
    for (const token of new Lexer().lex(text)) {
      Array.from(parser.next(token));
      if (parser.stack.length > LIMITS.nesting) throw past(`${LIMITS.nesting} levels of nesting`);
      if (token.startsWith('*') && ++aliases > LIMITS.aliases) throw past(`${LIMITS.aliases} YAML aliases`);
    }
  }

  private toPlain(): unknown {
    try {
      return this.document.toJS({ maxAliasCount: LIMITS.aliases });
    } catch (error) {
      const { message } = error as Error;
      const cause = /alias count/i.test(message)
        ? `its aliases expand past the limit of ${LIMITS.aliases} YAML aliases`
        : message;
      throw new InputError(`${this.file}: ${cause}`);
    }
  }
}
