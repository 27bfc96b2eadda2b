import * as vscode from 'vscode';

export function assetsOf(extensionUri: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(extensionUri, 'dist', 'webview');
}

/** The page's shell. It holds nothing of the user's: that arrives in messages and is only ever set as text. */
export function pageHtml(webview: vscode.Webview, extensionUri: vscode.Uri): string {
  const asset = (name: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assetsOf(extensionUri), name)).toString();
  const nonce = crypto.randomUUID();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    'font-src data:',
    // A webview can start a worker only from a blob, so the page fetches the script first.
    `connect-src ${webview.cspSource}`,
    'worker-src blob:',
  ].join('; ');
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Graph preview</title>
    <link rel="stylesheet" href="${asset('main.css')}">
  </head>
  <body data-layout-worker="${asset('layoutWorker.js')}">
    <script nonce="${nonce}" src="${asset('main.js')}"></script>
  </body>
</html>`;
}
