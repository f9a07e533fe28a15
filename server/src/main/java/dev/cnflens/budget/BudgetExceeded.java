package dev.cnflens.budget;

/** Unwinds a computation whose {@link Budget} is spent. Routine, so it has no stack trace. */
public final class BudgetExceeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why the work stopped. */
  public enum Reason {
    CANCELLED,
    TIME,
    STEPS,
    MEMORY
  }

  private final Reason reason;

  public BudgetExceeded(Reason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
