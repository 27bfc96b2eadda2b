/** The entries of "Change Columns or Rules…", and the lists that they open. */
import * as vscode from 'vscode';
import type { Option } from '../../protocol/choiceWords';
import { withoutIcons } from '../workbench/plainText';

export interface OptionItem extends vscode.QuickPickItem {
  readonly run?: () => unknown;
}

/** Shows the present value. `change` is called with another, unless the user backs out. */
export function listItem<Value>(
  label: string,
  options: readonly Option<Value>[],
  present: Value,
  change: (value: Value) => void,
): OptionItem {
  const items = options.map(([value, name]) => ({
    value,
    label: withoutIcons(name),
    description: value === present ? 'current' : undefined,
  }));
  return {
    label: `${label}…`,
    description: items.find(({ value }) => value === present)?.label,
    async run() {
      const picked = await vscode.window.showQuickPick(items, { title: label });
      if (picked) change(picked.value);
    },
  };
}

export function switchItem(label: string, isOn: boolean, change: (isOn: boolean) => void): OptionItem {
  return { label, description: isOn ? 'yes' : 'no', run: () => change(!isOn) };
}
