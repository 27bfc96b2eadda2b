import * as vscode from 'vscode';
import type { Analyses } from './analysis/analysis';
import { registerCommands } from './commands/registerCommands';
import { registerCompletion } from './language/completion';
import { registerDiagnostics } from './language/diagnostics';
import { registerFormatting } from './language/formatting';
import { registerHover } from './language/hover';
import { registerInlayHints } from './language/inlayHints';
import { registerQuickFixes } from './language/quickFixes';
import { registerReferences } from './language/references';
import { registerRename } from './language/rename';
import { registerSymbols } from './language/symbols';
import type { PreviewAccess } from './workbench/activeGraph';
import { MatchedMarks } from './workbench/matchedMarks';
import { registerMenuContext } from './workbench/menuContext';
import { showFailure } from './workbench/notifications';
import { StatusBar } from './workbench/statusBar';

/** Every feature of the text editor. */
export function registerEditor(
  { extensionUri }: vscode.ExtensionContext,
  analyses: Analyses,
  previews: PreviewAccess,
): vscode.Disposable {
  const marks = new MatchedMarks(analyses, extensionUri);
  return vscode.Disposable.from(
    marks,
    new StatusBar(analyses, previews),
    analyses.onDidFail(showFailure),
    registerCommands(extensionUri, analyses, previews, marks),
    registerMenuContext(analyses),
    registerDiagnostics(analyses),
    registerHover(analyses),
    registerCompletion(analyses),
    registerReferences(analyses),
    registerSymbols(analyses),
    registerRename(analyses),
    registerQuickFixes(analyses),
    registerFormatting(analyses),
    registerInlayHints(analyses),
  );
}
