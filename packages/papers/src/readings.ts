// A paper under each of its readings: which runs that takes, and whose results they are.
import type { Results } from '@aqm/scenario';
import { parse, stringify } from 'yaml';
import type { Form, Paper, PaperReading } from './paper.js';
import type { ScenarioFile } from './runner.js';

/** Where the runs of one compared queue are made. With no `queue`, those of a scenario that compares none. */
interface Source {
  readonly file: number;
  readonly queue?: string;
}

export interface Plan {
  /** The chosen reading's scenarios, then what each other reading changes in them. */
  readonly files: readonly ScenarioFile[];
  /** Given the results of `files`, those of each scenario by name, for each reading. */
  resultsByReading(results: readonly Results[]): Record<string, Results>[];
}

/** The chosen reading, the plain one, then the others, each with all its values. */
export function readingsOf<Values extends object>({
  readings: { chosen, plain, ...others },
}: Paper<string, Values>): (PaperReading<Values> & { readonly id: string })[] {
  return Object.entries({ chosen, plain, ...others }).map(([id, reading]) => ({
    ...reading,
    id,
    values: { ...chosen.values, ...reading.values },
  }));
}

function combine(sources: readonly Source[], results: readonly Results[]): Results {
  const first = results[sources[0].file];
  if (sources[0].queue === undefined) return first;
  const parts = sources.map(({ file, queue }) => ({ ...results[file], queue }));
  const runs = parts.flatMap((part) => part.runs.filter(({ name }) => name === part.queue));
  return {
    ...first,
    runs,
    summary: parts.flatMap((part) => part.summary.filter(({ name }) => name === part.queue)),
    differences: [],
    details: parts.flatMap((part) =>
      part.details
        .filter(({ run }) => part.runs[run].name === part.queue)
        .map((detail) => ({ ...detail, run: runs.indexOf(part.runs[detail.run]) })),
    ),
  };
}

/** A queue that meets the same network and traffic under several readings is run once. */
export function planOf(paper: Paper, form: Form): Plan {
  const files: ScenarioFile[] = [];
  const made = new Map<string, Source>();

  function sourcesOf(text: string, file: string, heading: string): Source[] {
    const { compare, ...rest } = parse(text, { merge: true }) as { compare?: Record<string, unknown> };
    const queues: [string | undefined, unknown][] = compare ? Object.entries(compare) : [[undefined, undefined]];
    const keyOf = (queue: unknown): string => JSON.stringify([rest, queue]);
    const missing = queues.filter((queue) => !made.has(keyOf(queue)));
    for (const queue of missing) made.set(keyOf(queue), { file: files.length, queue: queue[0] });
    if (missing.length === queues.length) files.push({ file, text: heading + text });
    else if (missing.length > 0) {
      const only = Object.fromEntries(missing as [string, unknown][]);
      const changed = stringify({ ...rest, compare: only }, { aliasDuplicateObjects: false });
      files.push({ file, text: `${heading}# It has only the queues that no earlier reading runs.\n${changed}` });
    }
    return queues.map((queue) => made.get(keyOf(queue)) as Source);
  }

  const sources = readingsOf(paper).map(({ id, name, values }) =>
    Object.entries(paper.scenarios(form, values)).flatMap(([scenario, text]): [string, Source[]][] => {
      if (id === 'chosen') return [[scenario, sourcesOf(text, `${scenario}.yaml`, '')]];
      if (paper.unjudged.includes(scenario)) return [];
      return [[scenario, sourcesOf(text, `${scenario}.${id}.yaml`, `# Under another reading: ${name}.\n`)]];
    }),
  );
  return {
    files,
    resultsByReading(results) {
      const own = sources.map((scenarios) =>
        Object.fromEntries(scenarios.map(([scenario, parts]) => [scenario, combine(parts, results)])),
      );
      return own.map((each) => ({ ...own[0], ...each }));
    },
  };
}
