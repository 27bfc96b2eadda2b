import assert from 'node:assert/strict';
import { levelOf } from '../../../src/matching/cardinality/trace';
import { Arrangement, distanceToCourse } from '../../../webview/layout/arrangement';
import { carryOver, placesOf } from '../../../webview/layout/carryOver';
import { clutterOf } from '../../../webview/layout/clutter';
import { forceLayouts } from '../../../webview/layout/forceLayout';
import { boundsOf, distance, EDGE_LENGTH, pointOf } from '../../../webview/layout/geometry';
import { levelLayout } from '../../../webview/layout/levelLayout';
import { componentsOf } from '../../../webview/layout/traversal';
import { FIGURE_8, pathText } from '../../harness/graphs';
import { meshText, PETERSEN, randomText } from '../../harness/pictures';
import { pictureOf, ROOM, settledLayout } from './helpers';

const pointsOf = (positions) => Array.from({ length: positions.length / 2 }, (_, v) => pointOf(positions, v));

function leastGap(positions) {
  const points = pointsOf(positions);
  return Math.min(...points.map((a, at) => Math.min(...points.slice(0, at).map((b) => distance(a, b)))));
}

describe('preview: force-directed layout', () => {
  it('gives the same graph the same picture', () => {
    for (const text of [FIGURE_8, randomText(1, 400)]) {
      assert.deepEqual(settledLayout(pictureOf(text).graph), settledLayout(pictureOf(text).graph));
    }
  });

  it('leaves room around every vertex', () => {
    const star = Array.from({ length: 30 }, (_, leaf) => `hub ${leaf}`).join('\n');
    const clique = [...'abcdefg'].flatMap((u) => [...'abcdefg'].map((v) => `${u} ${v}`)).join('\n');
    for (const text of ['a\nb\nc', pathText(2), pathText(40), star, clique, PETERSEN, randomText(2, 80)]) {
      assert.ok(leastGap(settledLayout(pictureOf(text).graph)) > 0.7 * EDGE_LENGTH, text);
    }
  });

  it('draws Figure 8 without a crossing, and the Petersen graph as a star in a pentagon', () => {
    const { graph } = pictureOf(FIGURE_8);
    assert.equal(clutterOf(graph, settledLayout(graph)), 0);
    const points = pointsOf(settledLayout(pictureOf(PETERSEN).graph));
    const center = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / 10);
    assert.equal(new Set(points.map((point) => Math.round(distance(point, center)))).size, 2);
  });

  it('sketches a large mesh first, and settles it flat', () => {
    const { graph } = pictureOf(meshText(22));
    const layouts = [...forceLayouts(graph, ROOM)];
    assert.deepEqual(
      layouts.map(({ settled }) => settled),
      [false, true],
    );
    assert.ok(clutterOf(graph, layouts[1].positions) < 1);
  });

  it('packs components apart and into a rough square', () => {
    const text =
      FIGURE_8 + Array.from({ length: 20 }, (_, i) => `p${i} q${i}\nq${i} r${i}\nlone${i}\n`).join('');
    const { graph } = pictureOf(text);
    const positions = settledLayout(graph);
    const boxes = componentsOf(graph).map((vertices) =>
      boundsOf(
        vertices.flatMap((v) => pointOf(positions, v)),
        20,
      ),
    );
    boxes.forEach((a, at) => {
      for (const b of boxes.slice(0, at))
        assert.ok(a.right < b.left || b.right < a.left || a.bottom < b.top || b.bottom < a.top);
    });
    const { left, top, right, bottom } = boundsOf(positions);
    assert.ok(Math.abs(Math.log((right - left) / (bottom - top))) < Math.log(1.6));
  });

  it('bends an edge around a vertex in its way', () => {
    const arrangement = new Arrangement(
      pictureOf('a b\nb c\na c').graph,
      Float32Array.of(0, 0, 72, 0, 144, 0),
    );
    assert.ok(distanceToCourse([72, 0], arrangement.course(0, 2)) > 18);
    assert.equal(arrangement.bend(0, 1), undefined);
  });
});

describe('preview: paths and complete graphs', () => {
  it('winds a long path into a square, whatever the order of its lines', () => {
    const { graph } = pictureOf(pathText(120).split('\n').sort().reverse().join('\n'));
    const positions = settledLayout(graph);
    const points = pointsOf(positions);
    assert.ok(points.every((point) => distance(point, points[0]) < 17 * EDGE_LENGTH));
    assert.ok(leastGap(positions) > 0.9 * EDGE_LENGTH);
    assert.equal(clutterOf(graph, positions), 0);
  });

  it('puts a complete graph on a circle', () => {
    const vertices = [...Array(12).keys()];
    const text = vertices.flatMap((u) => vertices.slice(0, u).map((v) => `v${u} v${v}\n`)).join('');
    const points = pointsOf(settledLayout(pictureOf(text).graph));
    const center = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / 12);
    assert.equal(new Set(points.map((point) => Math.round(distance(point, center)))).size, 1);
  });
});

describe('preview: layout by level', () => {
  it('puts each vertex on the row of its level, with the exposed at the bottom', () => {
    const { graph, phases } = pictureOf(`${FIGURE_8}X == Y`);
    const { positions, rows } = levelLayout(graph, phases[0].trace, ROOM);
    assert.deepEqual(
      rows.map(({ label }) => label),
      [0, 1, 2, 3, 4, 5, 6].map((n) => `level ${n}`).concat('not reached'),
    );
    pointsOf(positions).forEach(([, y], v) => assert.equal(y, rows.at(levelOf(phases[0].trace, v)).y));
    assert.ok(rows.every((row, at) => at === 0 || row.y < rows[at - 1].y));
    assert.equal(clutterOf(graph, positions), 0);
  });

  it('declines a phase whose vertices are all on one level', () => {
    const { graph, phases } = pictureOf(PETERSEN);
    for (const { trace } of phases) assert.equal(levelLayout(graph, trace, ROOM), undefined);
  });

  it('spreads a few long rows over the height of the window', () => {
    const spider = Array.from({ length: 10 }, (_, leg) => `a${leg} b${leg}\nb${leg} == c${leg}\n`);
    const { graph, phases } = pictureOf(spider.join(''));
    const { rows } = levelLayout(graph, phases[0].trace, ROOM);
    assert.ok(rows[0].y - rows[1].y > 2.2 * EDGE_LENGTH);
  });

  it('keeps vertices apart in every phase, folding long rows', () => {
    const { graph, phases } = pictureOf(randomText(3, 90));
    for (const { trace } of phases.slice(1))
      assert.ok(leastGap(levelLayout(graph, trace, ROOM).positions) > 0.7 * EDGE_LENGTH);
  });
});

describe('preview: positions across an edit', () => {
  /** The names of the vertices that move at each edit, and the last positions. */
  function edit(texts, held = []) {
    let { graph, names } = pictureOf(texts[0]);
    let positions = settledLayout(graph);
    const moved = [];
    for (const text of texts.slice(1)) {
      const known = placesOf(graph, names, positions);
      ({ graph, names } = pictureOf(text));
      positions = carryOver(graph, names, known, (name) => held.includes(name));
      if (!positions) return undefined;
      moved.push(
        names.filter(
          (name, v) => known.has(name) && distance(known.get(name).point, pointOf(positions, v)) > 0,
        ),
      );
    }
    const gap = (u, v) =>
      distance(pointOf(positions, names.indexOf(u)), pointOf(positions, names.indexOf(v)));
    return { moved, positions, graph, gap };
  }

  it('moves nothing when a line is added or removed, however the vertices are renumbered', () => {
    const { moved, gap, positions } = edit([
      FIGURE_8,
      `H P\n${FIGURE_8}`,
      `H P\n${FIGURE_8.replace('K L\n', '')}`,
    ]);
    assert.deepEqual(moved, [[], []]);
    assert.ok(gap('H', 'P') < 1.6 * EDGE_LENGTH && leastGap(positions) > 0.55 * EDGE_LENGTH);
  });

  it('brings a name typed alone to the neighbour typed after it', () => {
    const { moved, gap } = edit([FIGURE_8, `${FIGURE_8}Z`, `${FIGURE_8}Z A`]);
    assert.deepEqual(moved, [[], ['Z']]);
    assert.ok(gap('Z', 'A') < 1.6 * EDGE_LENGTH);
  });

  it('closes a typed cycle by moving only the ends of the last edge, unless they are pinned', () => {
    const texts = [pathText(4), `${pathText(4)}v4 v0`];
    const { moved, graph, positions } = edit(texts);
    assert.deepEqual(moved, [['v0', 'v4']]);
    assert.equal(clutterOf(graph, positions), 0);
    assert.deepEqual(edit(texts, ['v0', 'v4']).moved, [[]]);
  });

  it('starts afresh on another graph, even one with the same names', () => {
    assert.equal(edit([FIGURE_8, PETERSEN]), undefined);
    assert.equal(edit([randomText(1, 30), randomText(2, 30)]), undefined);
  });
});
