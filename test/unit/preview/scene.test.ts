import assert from 'node:assert/strict';
import { polygonContains } from 'd3-polygon';
import { Arrangement } from '../../../webview/layout/arrangement';
import { distance } from '../../../webview/layout/geometry';
import { levelLayout } from '../../../webview/layout/levelLayout';
import { buildScene } from '../../../webview/scene/buildScene';
import { targetUnder } from '../../../webview/scene/hitTest';
import { figureOf, posterOf, themeFor } from '../../../webview/scene/poster';
import { bloomRegions } from '../../../webview/scene/regions';
import { outlineOf } from '../../../webview/scene/regionShape';
import { fitted, View } from '../../../webview/scene/view';
import { resultFrame } from '../../../webview/story/frame';
import { FIGURE_8, pathText } from '../../harness/graphs';
import { meshText, randomText } from '../../harness/pictures';
import { arranged, measure, pictureOf, ROOM, storyOf, THEME } from './helpers';

const SIZE = { width: 640, height: 600 };
const surrounds = (outline, point) => outline.filter((loop) => polygonContains(loop, point)).length % 2 === 1;

function viewOf(text, camera = undefined) {
  const picture = pictureOf(text);
  const subject = { picture, frame: resultFrame(picture), arrangement: arranged(picture) };
  return new View(subject, camera ?? fitted(subject, SIZE), SIZE, THEME, measure);
}

function namesIn(scene, role) {
  const layers = scene.layers.filter((layer) => layer.role === role);
  return layers.flatMap((layer) => Array.from({ length: layer.count }, (_, at) => layer.nameOf(at))).sort();
}

describe('preview: bloom shapes', () => {
  it('hold every member and no other vertex, the base included, in both layouts', () => {
    let checked = 0;
    for (let seed = 1; seed <= 50; seed++) {
      const picture = pictureOf(randomText(seed, 35));
      const { positions } = levelLayout(picture.graph, picture.phases[picture.resultPhase].trace, ROOM);
      for (const arrangement of [arranged(picture, 1), new Arrangement(picture.graph, positions)]) {
        for (const region of bloomRegions(resultFrame(picture).blooms)) {
          const outline = outlineOf(region, arrangement);
          const inside = [...picture.names.keys()].filter((v) => surrounds(outline, arrangement.point(v)));
          assert.deepEqual(
            inside,
            region.vertices.toSorted((a, b) => a - b),
            `seed ${seed}`,
          );
          checked++;
        }
      }
    }
    assert.ok(checked > 35);
  });

  it('have no hole where there is no vertex to leave out', () => {
    const { picture, arrangement } = viewOf(`${pathText(14)}v14 v0`).subject;
    assert.equal(outlineOf({ vertices: [...picture.names.keys()], girth: 0 }, arrangement).length, 1);
  });

  it('nest: an embedded bloom lies inside the one that holds its base', () => {
    const { frame, arrangement } = viewOf(FIGURE_8).subject;
    const [outer, inner] = bloomRegions(frame.blooms).map((region) => outlineOf(region, arrangement));
    assert.ok(inner.flat().every((point) => surrounds(outer, point)));
  });
});

describe('preview: labels', () => {
  it('touch neither each other nor a vertex, and stay in the window', () => {
    for (const text of [FIGURE_8, randomText(1, 70).replaceAll('v', 'person'), randomText(2, 90)]) {
      const view = viewOf(text);
      const outside = buildScene(view).layers.filter(
        ({ role, texts }) => texts && !(role === 'name' && view.namesInside),
      );
      const boxes = outside.flatMap(({ texts, font }) =>
        texts.map(({ text, x, y }) => ({ x, y, dx: measure(text, font) / 2, dy: font.size / 2 })),
      );
      assert.ok(boxes.length > 12);
      boxes.forEach((a, at) => {
        assert.ok(a.x > a.dx && a.y > a.dy && a.x + a.dx < SIZE.width && a.y + a.dy < SIZE.height);
        for (const b of boxes.slice(0, at))
          assert.ok(Math.abs(a.x - b.x) >= a.dx + b.dx || Math.abs(a.y - b.y) >= a.dy + b.dy);
        for (const [x, y] of view.vertices.map((v) => view.point(v))) {
          const gap = [Math.abs(x - a.x) - a.dx, Math.abs(y - a.y) - a.dy].map((value) => Math.max(0, value));
          assert.ok(distance(gap, [0, 0]) >= view.styles.radius);
        }
      });
    }
  });

  it('keep clear of the ring around the selected vertex', () => {
    const { subject, camera } = viewOf('J Hana');
    const view = new View({ ...subject, selection: [0] }, camera, SIZE, THEME, measure);
    const { texts, font } = buildScene(view).layers.find(({ role }) => role === 'name');
    const gap = distance([texts[0].x, texts[0].y], view.point(0)) - measure('J', font) / 2;
    assert.ok(gap > 1.6 * view.styles.radius);
  });

  it('give Figure 8 all its levels', () => {
    const { texts } = buildScene(viewOf(FIGURE_8)).layers.find(({ role }) => role === 'levels');
    assert.equal(
      texts.map(({ text }) => text).join(' '),
      '0/∞ ∞/1 2/∞ 10/3 10/3 4/9 4/9 8/5 8/5 8/5 6/7 6/7 6/7',
    );
  });

  it('say where both searches stand, at every step of a double search', () => {
    const view = viewOf(FIGURE_8);
    const frames = storyOf(view.subject.picture)
      .map(({ frame }) => frame)
      .filter(({ heads }) => heads);
    assert.ok(frames.length > 10);
    for (const frame of frames) {
      const { layers } = buildScene(new View({ ...view.subject, frame }, view.camera, SIZE, THEME, measure));
      const tags = layers.find(({ role }) => role === 'tag').texts.map(({ text }) => text);
      assert.deepEqual(tags.slice(0, 3), ['left', 'right', 'tenacity 13']);
    }
  });
});

describe('preview: scene', () => {
  it('marks matched edges, the exposed vertex, inner vertices, bases and peaks', () => {
    const scene = buildScene(viewOf(FIGURE_8));
    assert.deepEqual(namesIn(scene, 'edge matched'), ['B C', 'D F', 'E G', 'H K', 'I L', 'J M']);
    assert.deepEqual(namesIn(scene, 'mark exposed'), ['A']);
    assert.deepEqual(namesIn(scene, 'vertex inner'), [...'BDEHIJ']);
    assert.deepEqual(namesIn(scene, 'mark base'), [...'CF']);
    assert.deepEqual(namesIn(scene, 'mark peak'), [...'KLM']);
  });

  it('leaves out what is far outside the window', () => {
    const view = viewOf(meshText(30), { x: -700, y: -700, k: 1.5 });
    assert.ok(view.vertices.length > 10 && view.vertices.length < 200);
    assert.ok(view.edges.length < view.subject.picture.graph.edgeCount / 4);
  });

  it('finds the vertex or the edge under the pointer', () => {
    const view = viewOf(FIGURE_8);
    const [a, b] = [view.point(0), view.point(1)];
    assert.deepEqual(targetUnder(view, [b[0] + 5, b[1]]), [1]);
    assert.deepEqual(targetUnder(view, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]), [0, 1]);
    assert.equal(targetUnder(view, [0, 0]), undefined);
  });
});

describe('preview: exported picture', () => {
  function posterFor(text, style, caption = 'A sentence.') {
    const theme = themeFor(style, { ...THEME, background: '#101010' });
    const figure = figureOf(viewOf(text).subject, theme, measure);
    return posterOf(figure, { caption, legend: [] }, style, theme, measure);
  }

  it('is 16:9 for a slide, and stands on white, on the theme or on nothing', () => {
    const backdrops = ['white', 'theme', 'none'].map((background) => {
      const { width, height, layers } = posterFor(FIGURE_8, { shape: 'slide', background });
      assert.equal(width / height, 16 / 9);
      assert.equal(layers.find(({ role }) => role === 'name').texts.length, 13);
      for (const { x, y } of layers.flatMap(({ texts }) => texts ?? []))
        assert.ok(x > 0 && x < width && y > 0 && y < height);
      return layers.find(({ role }) => role === 'backdrop')?.ink.fill;
    });
    assert.deepEqual(backdrops, ['#ffffff', '#101010', undefined]);
  });

  it('breaks a path of long names into lines that fit', () => {
    const caption = `So ${Array(14).fill('Bartholomew').join('–')} is an augmenting path.`;
    const { width, layers } = posterFor('a b', { shape: 'fitted', background: 'theme' }, caption);
    const { texts, font } = layers.find(({ role }) => role === 'caption');
    assert.ok(texts.every(({ text }) => measure(text, font) < width));
    assert.equal(
      texts
        .map(({ text }) => text)
        .join('')
        .replaceAll(' ', ''),
      caption.replaceAll(' ', ''),
    );
  });
});
