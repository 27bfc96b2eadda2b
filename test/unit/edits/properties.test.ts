import assert from 'node:assert/strict';
import fc from 'fast-check';
import { HARMLESS_CODES, isMendable } from '../../../src/edits/fixes';
import { planEdit } from '../../../src/edits/planEdit';
import type { EditRequest } from '../../../src/edits/request';
import { applyEdits } from '../../../src/edits/textEdits';
import { readGraph } from '../../../src/formats/readGraph';
import { nameOf } from '../../../src/graph/names';
import { solve } from '../../../src/matching/cardinality/solve';
import {
  anyEdgeList,
  anyName,
  anyText,
  commentsOf,
  edited,
  meaningOf,
  pair,
  RUNS,
  vertexIn,
} from './support';

type Meaning = ReturnType<typeof meaningOf>;

/** `ask` changes the meaning to the one intended, and gives the request that should bring it about. */
function checkEdit(ask: (meaning: Meaning, given) => EditRequest) {
  const property = fc.property(anyEdgeList, fc.nat(), anyName, (text, index, typed) => {
    const meaning = meaningOf(text);
    const pick = (among: Set<string>) => {
      fc.pre(among.size > 0);
      return [...among][index % among.size];
    };
    const numberOf = (name: string) => vertexIn(text, name);
    const after = edited(text, ask(meaning, { text, pick, numberOf, name: typed.normalize() }));
    assert.deepEqual(meaningOf(after), meaning, JSON.stringify(after));
    assert.deepEqual(commentsOf(after), commentsOf(text));
    if (text.includes('\r\n')) assert.doesNotMatch(after, /[^\r]\n/);
  });
  fc.assert(property, RUNS);
}

function removeTouching(pairs: Set<string>, ...names: string[]) {
  for (const each of pairs) if (JSON.parse(each).some((end) => names.includes(end))) pairs.delete(each);
}

describe('after an edit to any edge list, the graph read is the one intended', () => {
  it('adding a vertex', () =>
    checkEdit(({ vertices }, { name }) => {
      fc.pre(!vertices.has(name));
      vertices.add(name);
      return { kind: 'addVertex', name };
    }));

  it('adding an edge', () =>
    checkEdit(({ vertices, edges }, { pick, numberOf, name }) => {
      const from = pick(vertices);
      fc.pre(from !== name && !edges.has(pair(from, name)));
      vertices.add(name);
      edges.add(pair(from, name));
      return { kind: 'addEdge', from: numberOf(from), toName: name };
    }));

  it('deleting a vertex', () =>
    checkEdit(({ vertices, edges, start }, { pick, numberOf }) => {
      const name = pick(vertices);
      vertices.delete(name);
      removeTouching(edges, name);
      removeTouching(start, name);
      return { kind: 'delete', target: [numberOf(name)] };
    }));

  it('deleting an edge', () =>
    checkEdit(({ edges, start }, { pick, numberOf }) => {
      const edge = pick(edges);
      edges.delete(edge);
      start.delete(edge);
      return { kind: 'delete', target: JSON.parse(edge).map(numberOf) };
    }));

  it('toggling an edge', () =>
    checkEdit(({ edges, start }, { pick, numberOf }) => {
      const edge = pick(edges);
      const wasMatched = start.has(edge);
      removeTouching(start, ...JSON.parse(edge));
      if (!wasMatched) start.add(edge);
      return { kind: 'toggleStart', ends: JSON.parse(edge).map(numberOf) };
    }));

  it('writing a maximum matching', () =>
    checkEdit(({ start }, { text }) => {
      const { graph, names } = readGraph(text);
      const { mate } = solve(graph);
      start.clear();
      mate.forEach((v, u) => v > u && start.add(pair(nameOf(names, u), nameOf(names, v))));
      return { kind: 'writeMatching', mate };
    }));

  it('clearing the matching', () =>
    checkEdit(({ start }) => {
      start.clear();
      return { kind: 'clearMatching' };
    }));

  it('renaming, and merging', () =>
    checkEdit((meaning, { pick, numberOf, name }) => {
      const old = pick(meaning.vertices);
      fc.pre(old !== name);
      if ([...meaning.start].some((each) => JSON.parse(each).includes(name)))
        removeTouching(meaning.start, old);
      const renamed = (pairs: Set<string>) => {
        const ends = [...pairs].map((each) => JSON.parse(each).map((end) => (end === old ? name : end)));
        return new Set(ends.filter(([a, b]) => a !== b).map(([a, b]) => pair(a, b)));
      };
      meaning.vertices.add(name).delete(old);
      Object.assign(meaning, { edges: renamed(meaning.edges), start: renamed(meaning.start) });
      return { kind: 'rename', vertex: numberOf(old), name };
    }));

  it('removing loops and repeats', () => checkEdit(() => ({ kind: 'fix', codes: HARMLESS_CODES })));

  it('formatting', () => checkEdit(() => ({ kind: 'format' })));
});

describe('on any text, with errors or in another format', () => {
  const formatted = (text: string) => {
    const plan = planEdit(text, { kind: 'format' });
    return 'edits' in plan ? applyEdits(text, plan.edits) : text;
  };

  it('formatting keeps the graph and the comments, and a second time changes nothing', () => {
    const property = fc.property(
      fc.oneof(anyText, fc.string({ unit: fc.constantFrom(...'ab1 \t\n,;-="#{') })),
      (text) => {
        const once = formatted(text);
        assert.deepEqual(meaningOf(once), meaningOf(text));
        assert.deepEqual(commentsOf(once), commentsOf(text));
        assert.equal(formatted(once), once);
      },
    );
    fc.assert(property, RUNS);
  });

  it('fixing all leaves nothing to mend', () => {
    const property = fc.property(anyText, (text) => {
      const { format, diagnostics } = readGraph(text);
      fc.pre(format === 'edges' && diagnostics.some(isMendable));
      const after = readGraph(edited(text, { kind: 'fixAll' }));
      assert.deepEqual(after.diagnostics.filter(isMendable), []);
    });
    fc.assert(property, RUNS);
  });
});
