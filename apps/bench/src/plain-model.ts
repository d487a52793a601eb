// The baseline of the benchmark `model`: prints the mean window of the paper's default case.
import { plainRed, plainSolve, type PlainConnection } from '../../../packages/tcp-model/test/plain-solver.js';

const connection: PlainConnection = { kind: 0, wMax: 6, loss: plainRed(9, 18, 0.5) };
const { states, perRound }: ReturnType<typeof plainSolve> = plainSolve([connection, connection, connection], 50);
const mean: number = perRound.window.reduce((total, chance, window) => total + chance * window, 0);
console.log(JSON.stringify({ window: { mean }, solver: { states } }));
