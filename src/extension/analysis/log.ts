/** The "Graph Matching" output channel, where a failure keeps its stack for a bug report. */
import * as vscode from 'vscode';
import { EditRefusal } from '../../edits/request';
import { stackOf } from '../../worker/job';

let channel: vscode.LogOutputChannel | undefined;

export function openLog({ extension }: vscode.ExtensionContext): vscode.Disposable {
  channel = vscode.window.createOutputChannel('Graph Matching', { log: true });
  const { appName, appHost } = vscode.env;
  channel.info(`Version ${extension.packageJSON.version}, in ${appName} ${vscode.version} (${appHost}).`);
  return new vscode.Disposable(() => {
    channel?.dispose();
    channel = undefined;
  });
}

export function showLog(): void {
  channel?.show();
}

export function logDetail(message: string): void {
  channel?.debug(message);
}

/** `what` completes "… failed". */
export function logFailure(what: string, error: unknown): void {
  channel?.error(`${what} failed: ${stackOf(error)}`);
}

/** The same provider, but what its methods throw is logged on its way to VS Code. */
export function logged<Provider extends object>(provider: Provider): Provider {
  const members = Object.entries(provider).map(([name, member]) => {
    if (!/^(?:provide|prepare|resolve)/.test(name)) return [name, member];
    const method = async (...parameters: unknown[]): Promise<unknown> => {
      try {
        return await member(...parameters);
      } catch (error) {
        if (!(error instanceof EditRefusal)) logFailure(name, error);
        throw error;
      }
    };
    return [name, method];
  });
  return Object.fromEntries(members);
}

/** The same event, but what its listeners throw goes to our log, and not to the extension host's. */
export function loggedEvent<T>(name: string, event: vscode.Event<T>): vscode.Event<T> {
  return (listener) =>
    event((value) => {
      try {
        listener(value);
      } catch (error) {
        logFailure(name, error);
      }
    });
}
