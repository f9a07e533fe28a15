import * as vscode from "vscode";

/** An answer that comes sooner than this shows no notification. */
const PATIENCE_MILLISECONDS = 500;

/** Runs a request under a cancellable notification. Gives undefined if the user cancels. */
export async function withProgress<T>(
  title: string,
  request: (token: vscode.CancellationToken) => Promise<T>,
): Promise<T | undefined> {
  const cancellation = new vscode.CancellationTokenSource();
  const answer = request(cancellation.token);
  const timer = setTimeout(() => {
    const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
    void vscode.window.withProgress(options, (_, token) => {
      token.onCancellationRequested(() => {
        cancellation.cancel();
      });
      return Promise.allSettled([answer]);
    });
  }, PATIENCE_MILLISECONDS);
  try {
    return await answer;
  } catch (error) {
    if (cancellation.token.isCancellationRequested) {
      return undefined;
    }
    throw error;
  } finally {
    clearTimeout(timer);
    cancellation.dispose();
  }
}
