import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

/**
 * The empty page that reports are shown in. Only the extension's own script may run, and nothing
 * may be loaded from elsewhere.
 */
export function emptyPage(webview: vscode.Webview, assets: vscode.Uri): string {
  const nonce = randomBytes(16).toString("base64");
  const asset = (name: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `style-src 'nonce-${nonce}'`,
    `script-src 'nonce-${nonce}'`,
  ].join("; ");
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" nonce="${nonce}" href="${asset("explain.css")}">
</head>
<body>
<p id="notice" role="status" hidden></p>
<div id="report"></div>
<script nonce="${nonce}" src="${asset("explain.js")}"></script>
</body>
</html>`;
}
