import * as vscode from 'vscode';
import type { ImageFormat } from '../../protocol/messages';
import { fileNameOf, suggestBeside } from '../analysis/documents';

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
