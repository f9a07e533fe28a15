package dev.cnflens.ide.rewrite;

/** A rewrite that was offered but is not carried out. The message tells the user why. */
public final class RewriteRefused extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RewriteRefused(String message) {
    super(message, null, false, false);
  }
}
