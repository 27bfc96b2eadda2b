/** What the user has chosen for each file, kept with the workspace. */
import * as vscode from 'vscode';
import { FORMAT_NAMES } from '../../formats/core/formatNames';
import { type Choices, choicesOf } from '../../formats/core/plan';
import { fieldsOf } from '../../protocol/savedState';
import type { PlainQuestion } from '../../worker/job';
import { afterRenames } from './documents';

export interface FileSettings {
  readonly choices: Choices;
  /** Each part overrides the file's own comment. `except` holds the URIs of files, as strings. */
  readonly question: PlainQuestion & { readonly except?: readonly string[] };
}

export const NO_SETTINGS: FileSettings = { choices: {}, question: {} };

const KEY_PREFIX = 'fileSettings.v1:';
/** Version 1.0 kept only a format's name, under this key. It is read until the file's settings next change. */
const FORMAT_KEY_PREFIX = 'chosenFormat.v1:';

export class SettingsStore {
  constructor(private readonly state: vscode.Memento) {}

  get(uri: vscode.Uri): FileSettings {
    const stored = this.state.get(KEY_PREFIX + uri.toString());
    return tidied(stored ?? { choices: { format: this.state.get(FORMAT_KEY_PREFIX + uri.toString()) } });
  }

  set(uri: vscode.Uri, settings: FileSettings): void {
    const tidy = tidied(settings);
    this.write(KEY_PREFIX + uri.toString(), isSame(tidy, NO_SETTINGS) ? undefined : tidy);
    this.write(FORMAT_KEY_PREFIX + uri.toString(), undefined);
  }

  /** Moves settings with their files, and keeps `except` pointing at the same files. Returns whose have changed. */
  followRenames(renames: vscode.FileRenameEvent['files']): vscode.Uri[] {
    const moved = (uri: vscode.Uri): vscode.Uri => afterRenames(uri, renames) ?? uri;
    const changes = this.files().flatMap((from) => {
      const before = this.get(from);
      const except = exceptFilesOf(before).map((file) => moved(file).toString());
      const after = tidied({ ...before, question: { ...before.question, except } });
      return moved(from) === from && isSame(before, after) ? [] : [{ from, to: moved(from), after }];
    });
    // One file may take the name that another gives up.
    for (const { from } of changes) this.set(from, NO_SETTINGS);
    for (const { to, after } of changes) this.set(to, after);
    return changes.map(({ to }) => to);
  }

  private files(): vscode.Uri[] {
    return this.state.keys().flatMap((key) => {
      const prefix = [KEY_PREFIX, FORMAT_KEY_PREFIX].find((each) => key.startsWith(each));
      return prefix ? [vscode.Uri.parse(key.slice(prefix.length))] : [];
    });
  }

  private write(key: string, value: unknown): void {
    if (!isSame(value, this.state.get(key))) void this.state.update(key, value);
  }
}

export function exceptFilesOf({ question }: FileSettings): vscode.Uri[] {
  return (question.except ?? []).map((file) => vscode.Uri.parse(file));
}

/** Without what is undefined or empty, which would hide a comment in the file, or a format that we do not have. */
function tidied(settings: unknown): FileSettings {
  const stored = fieldsOf(settings);
  const [choices, question] = [fieldsOf(stored.choices), fieldsOf(stored.question)];
  const format = FORMAT_NAMES.find((name) => name === choices.format);
  const files = Array.isArray(question.except) ? [...new Set(question.except)] : [];
  const parts = Object.entries({ ...question, except: files.length > 0 ? files : undefined });
  return {
    choices: choicesOf({ ...choices, format }),
    question: Object.fromEntries(parts.filter(([, value]) => value !== undefined)),
  };
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
