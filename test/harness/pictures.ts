// Graphs and verbs for whatever looks at the preview: its tests, its benchmark and the screenshots.
import { randomLcg } from 'd3-random';
import type { Workbench } from './workbench';

export const PETERSEN = [0, 1, 2, 3, 4]
  .map((i) => `${i} ${(i + 1) % 5}\n${i} ${i + 5}\n${i + 5} ${((i + 2) % 5) + 5}\n`)
  .join('');

/** A square mesh of triangles with `side` vertices along each side. */
export function meshText(side: number) {
  const lines = [];
  for (let vertex = 0; vertex < side * side; vertex++) {
    const [right, down] = [vertex % side < side - 1, vertex < side * (side - 1)];
    if (right) lines.push(`${vertex} ${vertex + 1}\n`);
    if (down) lines.push(`${vertex} ${vertex + side}\n`);
    if (right && down) lines.push(`${vertex} ${vertex + side + 1}\n`);
  }
  return lines.join('');
}

/** Distinct random edges; by default sparse enough for long paths and nested blooms. */
export function randomText(seed: number, vertices: number, edges = 1.4 * vertices) {
  const random = randomLcg(seed);
  const lines = new Set<string>();
  while (lines.size < edges) {
    const [u, v] = [random(), random()].map((share) => Math.floor(share * vertices)).sort();
    if (u !== v) lines.add(`v${u} v${v}\n`);
  }
  return [...lines].join('');
}

/** Opens the file with its preview beside it, and waits for the finished picture. */
export async function openPreview(workbench: Workbench, name: string) {
  await workbench.openFile(name);
  await workbench.runCommand('Graph: Open Preview to the Side');
  await waitForPicture(workbench, name);
}

/** Waits until the preview shows that file, laid out and painted. */
export async function waitForPicture({ preview }: Workbench, name: string) {
  // The stage is hidden while the table of pairs is shown.
  const attached = { state: 'attached' } as const;
  await preview.getByLabel(`Picture of ${name}`).waitFor(attached);
  await preview.locator('body:has(#progress[hidden]) #picture:not([data-pending])').waitFor(attached);
}
