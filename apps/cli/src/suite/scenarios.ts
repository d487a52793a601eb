import { Document, parseDocument } from 'yaml';
import { quickScenario } from '../reproduce/quick-form.js';
import { withBuffer, type Candidate } from './queues.js';
import { QUICK, type Test } from './rfc7928.js';

/** The test's scenario as it is run: with a `compare` of the candidates, each given the buffer that the file has. */
export function scenarioText(test: Test, text: string, candidates: readonly Candidate[], quick: boolean): string {
  const document = parseDocument(text);
  const limit = document.getIn(['bottleneck', 'queue', 'limit']) ?? document.getIn(['links', 0, 'queue', 'limit']);
  const compare = new Document({ compare: new Map() });
  for (const { name, settings } of candidates) {
    compare.setIn(['compare', name], compare.createNode(withBuffer(settings, limit), { flow: true }));
  }
  return (quick ? quickScenario(text, test.quick ?? QUICK) : text) + compare.toString({ lineWidth: 120 });
}
