import assert from 'node:assert/strict';

import type { ReadOptions } from '../../../src/formats/core/reading';
import { readGraph } from '../../../src/formats/readGraph';
import { answerQuestion } from '../../../src/pairing/answerQuestion';
import { needsWeights, type Question } from '../../../src/pairing/question';

export function read(text: string, options: ReadOptions = {}) {
  return readGraph(text, { fileName: 'table.csv', cells: true, positions: true, ...options });
}

export function answered(text: string, question: Question = {}, options: ReadOptions = {}) {
  const reading = read(text, { weights: needsWeights(question), ...options });
  assert.deepEqual(
    reading.diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  return { reading, answer: answerQuestion(reading, question) };
}
