import * as vscode from 'vscode';
import { startWorker } from '../worker/startWorker';
import type { Analyses } from './analysis/analysis';
import { AnalysisService } from './analysis/analysisService';
import { followWorkspace } from './analysis/followWorkspace';
import { openLog } from './analysis/log';
import { registerPreview } from './preview/previewManager';
import { registerEditor } from './registerEditor';

/** The extension has no API; only its own tests are handed these. */
interface TestAccess {
  readonly analyses: Analyses;
  readonly context: vscode.ExtensionContext;
}

export function activate(context: vscode.ExtensionContext): TestAccess | undefined {
  context.subscriptions.push(openLog(context));
  const analyses = new AnalysisService(startWorker, context.workspaceState);
  context.subscriptions.push(analyses, followWorkspace(analyses));
  const previews = registerPreview(context, analyses);
  context.subscriptions.push(previews, registerEditor(context, analyses, previews));
  return context.extensionMode === vscode.ExtensionMode.Test ? { analyses, context } : undefined;
}
