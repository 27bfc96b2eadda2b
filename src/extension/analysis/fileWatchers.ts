import * as vscode from 'vscode';
import { hasFileSystem, sameUri } from './documents';

/** Watches a changing set of files on disk, inside the workspace or not. */
export class FileWatchers implements vscode.Disposable {
  private readonly watchers = new Map<string, vscode.Disposable>();

  constructor(private readonly onChange: (uri: vscode.Uri) => void) {}

  watchOnly(uris: readonly vscode.Uri[]): void {
    const wanted = new Map(uris.filter(hasFileSystem).map((uri) => [uri.toString(), uri]));
    for (const [key, watcher] of this.watchers) {
      if (!wanted.has(key) && this.watchers.delete(key)) watcher.dispose();
    }
    for (const [key, uri] of wanted) if (!this.watchers.has(key)) this.watchers.set(key, this.watch(uri));
  }

  dispose(): void {
    this.watchOnly([]);
  }

  private watch(uri: vscode.Uri): vscode.Disposable {
    // The file's own name would be taken for a glob, brackets and all.
    const folder = new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*');
    const watcher = vscode.workspace.createFileSystemWatcher(folder);
    for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete]) {
      event((changed) => sameUri(changed, uri) && this.onChange(uri));
    }
    return watcher;
  }
}
