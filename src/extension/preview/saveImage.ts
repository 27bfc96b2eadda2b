import * as vscode from 'vscode';
import type { ImageFormat } from '../../protocol/messages';
import type { ImageStyle } from '../../protocol/picture';
import { fileNameOf, suggestBeside } from '../analysis/documents';

const SHAPES = { slide: 'Slide (16:9)', fitted: 'Fitted to the graph' } as const;
const BACKGROUNDS = {
  white: 'on white',
  theme: 'in the theme’s colours',
  none: 'with no background',
} as const;

/** The one last chosen comes first. */
let styles = (['slide', 'fitted'] as const).flatMap((shape) =>
  (['white', 'theme', 'none'] as const).map((background) => ({
    label: `${SHAPES[shape]}, ${BACKGROUNDS[background]}`,
    style: { shape, background },
  })),
);

/** Undefined if the user backs out. */
export async function askImageStyle(): Promise<ImageStyle | undefined> {
  const chosen = await vscode.window.showQuickPick(styles, {
    title: 'Export Picture',
    placeHolder: 'Choose a shape and a background',
  });
  if (chosen) styles = [chosen, ...styles.filter(({ label }) => label !== chosen.label)];
  return chosen?.style;
}

/** Asks where to put an exported picture, suggesting a place beside its graph, and writes it. */
export async function saveImage(source: vscode.Uri, format: ImageFormat, bytes: Uint8Array): Promise<void> {
  const target = await vscode.window.showSaveDialog({
    title: 'Export Picture',
    defaultUri: suggestBeside(source, format),
    filters: { [`${format.toUpperCase()} image`]: [format] },
  });
  if (!target) return;
  await vscode.workspace.fs.writeFile(target, bytes);
  vscode.window.setStatusBarMessage(`Exported ${fileNameOf(target)}`, 5000);
}
