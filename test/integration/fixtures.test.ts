import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { readGraph } from '../../src/formats/readGraph';
import { solve } from '../../src/matching/cardinality/solve';
import { closeEditors, extension, getAnalyses, openFile } from './helpers';

const FIXTURES = path.join(extension.extensionPath, 'test/fixtures');

describe("a file read through the editor's decoding", () => {
  after(closeEditors);

  for (const name of fs.readdirSync(path.join(FIXTURES, 'typed'))) {
    it(`${name} gives the names and the matching that its bytes give`, async () => {
      const bytes = fs.readFileSync(path.join(FIXTURES, 'typed', name));
      const { document } = await openFile(name, bytes);
      const { reading, solution } = await (await getAnalyses()).request(document.uri);
      const { format, names, graph, start } = readGraph(bytes);
      assert.deepEqual([reading.format, reading.names], [format, names]);
      assert.deepEqual(solution.mate, solve(graph, { start }).mate);
    });
  }
});
