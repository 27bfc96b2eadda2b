import assert from 'node:assert/strict';
import { FIGURE_8 } from '../harness/graphs';
import { closeEditors, getAnalyses, hoverAt, openFile, openGraph, replaceText } from './helpers';

describe('hover', () => {
  afterEach(closeEditors);

  it("gives a vertex's levels, phase, mate, class, bloom and base", async () => {
    assert.deepEqual((await hoverAt(await openGraph(FIGURE_8), 6, 2)).split('\n'), [
      'Vertex H · matched with K',
      'Can be left out: some maximum matching does without it.',
      'Phase 1 of 1 (the last search)',
      'Even level 8 · odd level 5 · inner',
      'In bloom B1 with base F, embedded in B2.',
      'Edge F – H · free · a bridge of tenacity 13 in phase 1',
    ]);
  });

  it('says ∞ in the last search, and names bases and the barrier', async () => {
    const editor = await openGraph(FIGURE_8);
    assert.match(await hoverAt(editor, 0, 0), /exposed[^]*Even level 0 · odd level ∞ · outer/);
    assert.match(await hoverAt(editor, 1, 0), /Paired in every maximum matching: it is in the barrier/);
    assert.match(await hoverAt(editor, 1, 5), /Base of bloom B2\./);
  });

  it('tells of an edge between its ends, with the tenacity of a bridge', async () => {
    const editor = await openGraph('a -- b\nb == c\nc -- a\n');
    assert.equal(await hoverAt(editor, 0, 3), 'Edge a – b · free · a bridge of tenacity 3 in phase 1');
    assert.match(await hoverAt(editor, 1, 3), /^Edge b – c · matched · a bridge of tenacity 3 /);
  });

  it('follows the selected phase, where a missing level is "not reached"', async () => {
    const editor = await openGraph('a b\nc\n');
    assert.match(
      await hoverAt(editor, 0, 0),
      /Phase 2 of 2 \(the last search\)\nEven level ∞ · odd level ∞\n/,
    );
    (await getAnalyses()).selectPhase(editor.document.uri, 0);
    assert.match(
      await hoverAt(editor, 0, 0),
      /Phase 1 of 2\nEven level 0 · odd level not reached · outer\nExposed at the start/,
    );
  });

  it('shows the last phase that labelled anything when the matching is perfect', async () => {
    assert.match(
      await hoverAt(await openGraph('a b\n'), 0, 0),
      /Paired in every maximum matching\.\nPhase 1 of 2/,
    );
    assert.match(await hoverAt(await openGraph('a == b\n'), 0, 0), /no vertex is exposed/);
  });

  it('describes the text as it is now', async () => {
    const editor = await openGraph('a b\n');
    await replaceText(editor.document, 'a z\n');
    assert.match(await hoverAt(editor, 0, 0), /^Vertex a · matched with z/);
  });

  it('does not start again the work that the user cancelled', async () => {
    const analyses = await getAnalyses();
    const editor = await openGraph('a b\n');
    analyses.change(editor.document.uri, { choices: { format: 'edges' } });
    analyses.cancel(editor.document.uri);
    assert.deepEqual([await hoverAt(editor, 0, 0), analyses.stateOf(editor.document.uri)], ['', 'cancelled']);
    await replaceText(editor.document, 'a z\n');
    assert.match(await hoverAt(editor, 0, 0), /^Vertex a/);
  });

  it('knows the edge of a METIS neighbour', async () => {
    const editor = await openGraph('% format: metis\n3 2\n2 3\n1\n1\n');
    assert.match(await hoverAt(editor, 2, 2), /^Vertex 3 [^]*Edge 1 – 3/);
  });

  it('keeps quiet on comments, on errors and in other files', async () => {
    assert.equal(await hoverAt(await openGraph('a b   # why\nc d\n'), 0, 9), '');
    assert.equal(await hoverAt(await openGraph('a b\nc --\n'), 0, 0), '');
    assert.equal(await hoverAt(await openFile('notes.txt', 'a b\n'), 0, 0), '');
  });
});
