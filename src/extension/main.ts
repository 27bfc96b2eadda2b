import * as vscode from 'vscode';
import { startWorker } from '../worker/startWorker';
import type { Analyses } from './analysis/analysis';
import { AnalysisService } from './analysis/analysisService';
import { registerPreview } from './preview/previewManager';
import { registerEditor } from './registerEditor';

/** The extension has no API; only its own tests are handed the analyses. */
export function activate(context: vscode.ExtensionContext): { analyses: Analyses } | undefined {
  const analyses = new AnalysisService(startWorker, context.workspaceState);
  const previews = registerPreview(context, analyses);
  context.subscriptions.push(analyses, previews, registerEditor(context, analyses, previews));
  return context.extensionMode === vscode.ExtensionMode.Test ? { analyses } : undefined;
}
