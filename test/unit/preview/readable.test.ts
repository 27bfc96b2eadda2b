import assert from 'node:assert/strict';
import { distance } from '../../../webview/layout/geometry';
import { buildScene } from '../../../webview/scene/buildScene';
import { fitted, View } from '../../../webview/scene/view';
import { startOf } from '../../../webview/story/timeline';
import { meshText, randomText } from '../../harness/pictures';
import { measure, pictureOf, solved, STAGE, storeOf, THEME } from './helpers';
import { KINDS, NAMINGS, textOfKind } from './kinds';

function drawn(subject, camera = fitted(subject, STAGE)) {
  const view = new View(subject, camera, STAGE, THEME, measure, { corner: { width: 104, height: 4 } });
  const { layers } = buildScene(view);
  const boxesOf = (role) =>
    layers
      .filter((layer) => layer.role === role)
      .flatMap(({ texts, font }) =>
        texts.map((text) => ({ ...text, role, dx: measure(text.text, font) / 2, dy: font.size / 2 })),
      );
  const leaders = layers.find(({ role }) => role === 'leader');
  const led = Array.from({ length: leaders?.count ?? 0 }, (_, at) => leaders.nameOf(at));
  return { view, names: boxesOf('name'), levels: boxesOf('levels'), led };
}

/** No label is cut by the edge, lies on another, or is nearer to another vertex unless it has a leader. */
function assertUnmistakable({ view, names, levels, led }, where) {
  const all = [...names, ...levels];
  all.forEach((a, at) => {
    assert.ok(a.x >= a.dx && a.y >= a.dy && a.x + a.dx <= STAGE.width && a.y + a.dy <= STAGE.height, where);
    for (const b of all.slice(0, at)) {
      const isApart = Math.abs(a.x - b.x) >= a.dx + b.dx || Math.abs(a.y - b.y) >= a.dy + b.dy;
      assert.ok(isApart, `${where}: ${a.text} lies on ${b.text}`);
    }
  });
  const beside = view.namesInside ? levels : all;
  for (const vertex of new Set(beside.map((label) => label.vertex))) {
    if (led.includes(view.subject.picture.names[vertex])) continue;
    const own = beside.filter((label) => label.vertex === vertex);
    const [left, right] = [Math.min(...own.map((a) => a.x - a.dx)), Math.max(...own.map((a) => a.x + a.dx))];
    const [top, bottom] = [Math.min(...own.map((a) => a.y - a.dy)), Math.max(...own.map((a) => a.y + a.dy))];
    const gapTo = ([x, y]) => Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
    const offMiddle = (point) => distance(point, [(left + right) / 2, (top + bottom) / 2]);
    for (const far of [gapTo, offMiddle]) {
      const rival = view.vertices.find((other) => far(view.point(other)) < far(view.point(vertex)) - 0.5);
      assert.equal(rival, undefined, `${where}: ${own[0].text} is nearer to another vertex`);
    }
  }
}

function assertAllLabelled(subject, where) {
  const scene = drawn(subject);
  const { names } = subject.picture;
  const { levels, erased } = subject.frame;
  const lacking = (labels, wanted) =>
    names.filter((_, v) => wanted(v) && !labels.some(({ vertex }) => vertex === v));
  const hasLevel = (v) => levels && !erased.has(v) && Math.max(levels.even[v], levels.odd[v]) >= 0;
  assert.deepEqual(
    lacking(scene.names, () => true),
    [],
    `${where}: names`,
  );
  assert.deepEqual(lacking(scene.levels, hasLevel), [], `${where}: levels`);
  assertUnmistakable(scene, where);
}

describe('preview: what can be read in a pane beside the text', () => {
  const namings = Object.entries(NAMINGS);

  for (const [index, kind] of Object.keys(KINDS).entries()) {
    it(`${kind}: up to 40 vertices have every name and level, in both layouts`, () => {
      for (let round = 0; round < 2; round++) {
        const [naming, nameOf] = namings[(index + round) % namings.length];
        const vertices = round === 0 ? 40 : 39 - 2 * (index % 10);
        const store = storeOf(pictureOf(textOfKind(kind, vertices, round + 1, nameOf)));
        for (const layout of ['force', 'levels'] as const) {
          store.set({ layout });
          assertAllLabelled(store.subject, `${vertices} ${naming}, seed ${round + 1}, ${layout}`);
        }
      }
    });
  }

  it('keeps every name while a tail is typed line by line', () => {
    let text = 'a b\nb c\nc a\nc 0\n';
    const store = storeOf(pictureOf(text));
    for (let vertex = 1; vertex < 37; vertex++) {
      text += `${vertex - 1} ${vertex}\n`;
      store.setPicture({ type: 'picture', serial: vertex, picture: pictureOf(text) }, undefined);
      assertAllLabelled(store.subject, `a tail of ${vertex}`);
    }
  });

  it('sets two sides in two columns, each pair on a line, with every name', () => {
    for (const [seed, [left, right]] of [
      [3, 5],
      [20, 20],
      [12, 28],
      [34, 6],
    ].entries()) {
      const lines = Array.from({ length: 60 }, (_, at) => [
        at % left,
        left + ((at * (seed + 1) + (at >> 3)) % right),
      ]);
      const nameOf = namings[seed % namings.length][1];
      const plain = pictureOf(lines.map((ends) => ends.map(nameOf).join(' -- ')).join('\n'));
      const side = Uint8Array.from(plain.names, (name) => Number(lines.some(([, v]) => nameOf(v) === name)));
      const { subject } = storeOf({ ...plain, side });
      const points = plain.names.map((_, v) => subject.arrangement.point(v));
      assert.equal(new Set(points.map(([x], v) => `${side[v]} ${x}`)).size, 2);
      assert.ok(points[side.indexOf(0)][0] < points[side.indexOf(1)][0]);
      plain.mate.forEach((mate, v) => assert.ok(mate < 0 || points[mate][1] === points[v][1]));
      assertAllLabelled(subject, `${left} and ${right}`);
    }
  });

  it('keeps a drawing of two sides that was saved with pins, until it is laid out afresh', () => {
    const plain = pictureOf('a x\nb x\nb y\nc y');
    const store = storeOf(plain);
    store.moveVertex(0, [500, 500]);
    const { positions } = store.subject.arrangement;
    store.reset(store.memory());
    const side = Uint8Array.from(plain.names, (name) => Number(name > 'w'));
    store.setPicture({ type: 'picture', serial: 1, picture: { ...plain, side } }, undefined);
    assert.deepEqual(store.subject.arrangement.positions, positions);
    store.rearrange('tidy');
    assert.equal(store.subject.arrangement.kind, 'columns');
  });

  it('never leaves a label in doubt in a crowd, however the picture is zoomed and panned', () => {
    for (let seed = 1; seed <= 4; seed++) {
      const picture = pictureOf(randomText(seed, 50 * seed).replaceAll('v', seed % 2 ? 'person' : ''));
      const { subject } = storeOf(picture);
      const { x, y, k } = fitted(subject, STAGE);
      for (const camera of [
        { x, y, k },
        { x: x - 90, y: y + 40, k: 1.7 * k },
        { x, y, k: 3 * k },
      ]) {
        const scene = drawn(subject, camera);
        assert.ok(scene.names.length > 0);
        assertUnmistakable(scene, `seed ${seed}`);
      }
    }
  });

  it('labels the vertices that a step names, in a mesh and in a tangle', () => {
    for (const [text, kind] of [
      [meshText(31), 'force'],
      [randomText(1, 901, 2200), 'closeUp'],
    ]) {
      const store = storeOf(pictureOf(text));
      const { phases } = solved(text).solution;
      const index = phases.length - 2;
      store.setTrace({ type: 'trace', serial: 0, index, trace: phases[index] });
      store.go(startOf(index));
      let named = 0;
      for (let step = 0; step < 14; step++, store.step('after')) {
        if (store.showing.stepCount === 0) break;
        const { subject } = store;
        if (!subject) continue;
        assert.equal(subject.arrangement.kind, kind);
        const scene = drawn(subject);
        for (const vertex of subject.named) assert.ok(scene.names.some((label) => label.vertex === vertex));
        assertUnmistakable(scene, `step ${store.showing.position}`);
        named += subject.named.length;
      }
      assert.ok(named > 20, `${named} are named`);
    }
  });
});
