import type * as vscode from 'vscode';
import { FORMAT_NAMES, type FormatName } from '../../formats/core/formatNames';

const KEY_PREFIX = 'chosenFormat.v1:';

/** The formats that the user chose in place of detection, kept with the workspace. */
export class ChosenFormats {
  constructor(private readonly state: vscode.Memento) {}

  get(uri: vscode.Uri): FormatName | undefined {
    const stored = this.state.get(KEY_PREFIX + uri.toString());
    return FORMAT_NAMES.find((name) => name === stored);
  }

  set(uri: vscode.Uri, format: FormatName | undefined): void {
    if (format !== this.get(uri)) void this.state.update(KEY_PREFIX + uri.toString(), format);
  }
}
