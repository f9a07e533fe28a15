package dev.cnflens.count.reuse;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.cache.CachePool;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.reuse.StoppedCountSlot.Stopped;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** The orders in which overlapping counts can end. */
class StoppedCountSlotTest {
  private static final Fingerprint OLD = new Fingerprint(1, 1);
  private static final Fingerprint NEW = new Fingerprint(2, 2);

  private final StoppedCountSlot slot =
      new StoppedCountSlot(new ComponentCache(new CachePool()).newEvictable());

  @Test
  void aSecondCountOfAVersionDoesNotReplaceOneThatHasDoneMore() {
    Stopped longRun = begin(NEW, 1_000_000);
    Stopped shortRun = begin(NEW, 10);
    slot.offer(longRun);
    slot.offer(shortRun);
    assertSame(longRun, slot.take(NEW));
    slot.offer(shortRun);
    slot.offer(longRun);
    assertSame(longRun, slot.take(NEW));
  }

  @Test
  void anOlderVersionsCountThatEndsLateLeavesTheNewerOne() {
    Stopped older = begin(OLD, 1_000_000);
    Stopped newer = begin(NEW, 10);
    slot.offer(newer);
    slot.offer(older);
    slot.noteFinished(OLD, older.ticket());
    assertNull(slot.take(OLD));
    assertSame(newer, slot.take(NEW));
  }

  @Test
  void aLaterCountThatFinishesFreesTheSlot() {
    slot.offer(begin(OLD, 1_000_000));
    slot.noteFinished(NEW, slot.nextTicket(Budget.unlimited()));
    assertNull(slot.take(OLD));
  }

  private Stopped begin(Fingerprint version, long steps) {
    return new Stopped(
        version,
        new KnownCount(Exact.of(BigInteger.ONE)),
        new CountLog(),
        slot.nextTicket(Budget.unlimited()),
        steps);
  }
}
