import assert from 'node:assert/strict';
import { importFault, MAY_IMPORT } from '../../../scripts/lib/layers.mjs';

describe('the layers', () => {
  it('import only earlier folders, so they have no cycle', () => {
    const folders = Object.keys(MAY_IMPORT);
    const forward = folders.flatMap((from, index) =>
      folders
        .slice(index + 1)
        .filter((to) => importFault(from, to) === undefined)
        .map((to) => `${from} → ${to}`),
    );
    assert.deepEqual(forward, []);
  });

  it('allow an import with the flow, and refuse one against it or from a folder with no place', () => {
    assert.equal(importFault('src/results', 'src/matching/cardinality'), undefined);
    assert.match(importFault('src/formats/core', 'src/formats/table'), /may not import/);
    assert.match(importFault('webview/ui', 'src/extension/preview'), /may not import/);
    assert.match(importFault('src/elsewhere', 'src/text'), /its place/);
  });
});
