// Usage: npm run bench:preview -- [MESH FILE]. The preview's speed in a real VS Code.
import fs from 'node:fs';
import path from 'node:path';
import { main, run } from '../../scripts/lib/project.mjs';
import { meshText, openPreview, randomText, waitForPicture } from '../../test/harness/pictures';
import { Workbench } from '../../test/harness/workbench';
import { frameRate, timeToPicture, timeKeystrokes } from './measures';

/** About the size of 4elt: 15,625 vertices and 46,376 edges. */
const MESH_SIDE = 125;
/** 1,000 edges each, from a tree-like graph to a dense one with many blooms. */
const TYPED_VERTICES = [1000, 500, 151];

function report(measure: string, figure: string, target = '') {
  console.log(`${measure.padEnd(58)}${figure.padEnd(52)}${target}`);
}

async function measureMesh(workbench: Workbench) {
  // VS Code's own start-up is not the preview's, so the clock starts once a small graph has been solved.
  await workbench.openFile('small.graph');
  await workbench.statusItem.getByText('1 pair').waitFor();
  const opened = await timeToPicture(workbench, 'mesh.graph', async () => {
    await workbench.explorerItem('mesh.graph').dblclick();
    await workbench.page.locator('.monaco-editor[data-uri$="/mesh.graph"]').waitFor();
    await workbench.page.getByRole('button', { name: /^Open Preview to the Side/ }).click();
  });
  console.log(`Mesh: ${await workbench.preview.locator('#summary').textContent()}`);
  report('First preview of the window: first picture', `${opened.first} ms`, 'target 2,000 ms');
  report('  settled', `${opened.settled} ms`);
  await workbench.runCommand('View: Focus First Editor Group');
  const followed = await timeToPicture(workbench, 'copy.graph', () =>
    workbench.explorerItem('copy.graph').dblclick(),
  );
  report('Opening the file beside an open preview: first picture', `${followed.first} ms`, 'target 2,000 ms');
  report('  settled', `${followed.settled} ms`);
  for (const zoom of ['whole mesh', 'zoomed in']) {
    for (const gesture of ['pan', 'zoom'] as const) {
      const { rate, longest } = await frameRate(workbench, gesture);
      report(`${gesture}, ${zoom}`, `${rate} frames/s, longest ${longest} ms`, 'target 30 frames/s');
    }
    for (let step = 0; step < 6; step++) await workbench.preview.locator('#stage').press('+');
  }
}

main(async () => {
  const [meshFile] = process.argv.slice(2);
  const mesh = meshFile
    ? fs.readFileSync(path.resolve(process.env.INIT_CWD ?? '', meshFile))
    : meshText(MESH_SIDE);
  const typed = TYPED_VERTICES.map((vertices) => [
    `typed-${vertices}.graph`,
    `${randomText(1, vertices, 1000)}v1 w`,
  ]);
  run(process.execPath, ['scripts/build.mjs', '--extension']);
  const workbench = await Workbench.launch({
    files: { 'small.graph': 'a b', 'mesh.graph': mesh, 'copy.graph': mesh, ...Object.fromEntries(typed) },
  });
  try {
    await measureMesh(workbench);
    for (const [index, [name]] of typed.entries()) {
      await openPreview(workbench, name);
      // A tangle opens on charts, which are quicker to make than the picture that is timed here.
      const whole = workbench.preview.getByRole('button', { name: 'Whole' });
      if (await whole.isVisible()) await whole.click();
      await waitForPicture(workbench, name);
      const [first, ...times] = await timeKeystrokes(workbench);
      times.sort((a, b) => a - b);
      const figure = `first ${first} ms; then median ${times[times.length >> 1]} ms, slowest ${times.at(-1)} ms`;
      report(
        `Keystroke to picture, 1,000 edges on ${TYPED_VERTICES[index]} vertices`,
        figure,
        'target 200 ms',
      );
    }
  } finally {
    await workbench.close();
  }
});
