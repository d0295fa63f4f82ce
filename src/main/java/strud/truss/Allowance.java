package strud.truss;

import java.util.concurrent.atomic.AtomicLong;
import strud.runtime.LimitExceededException;

/** The simplices that may still be examined at one size. Threads share it. */
final class Allowance {
  /** A step of a scan or a search is about this many times cheaper than a candidate. */
  private static final int STEPS_PER_CANDIDATE = 20;

  private final int size;
  private final long limit;
  private final AtomicLong examined = new AtomicLong();
  private final AtomicLong steps = new AtomicLong();

  Allowance(int size, long limit) {
    this.size = size;
    this.limit = limit;
  }

  void examine(long simplices) {
    refuseAbove((double) examined.addAndGet(simplices));
  }

  /** Refuses now if so many more simplices would pass the limit. */
  void expect(double simplices) {
    refuseAbove(examined.get() + simplices);
  }

  /** Counts work that may find no candidate at all. */
  void step(long count) {
    if (steps.addAndGet(count) / STEPS_PER_CANDIDATE > limit) {
      throw new LimitExceededException(
          size, "The groups are too large or overlap too much to search at size " + size, limit);
    }
  }

  private void refuseAbove(double simplices) {
    if (simplices > limit) {
      throw new LimitExceededException(
          size, "There are too many simplices to examine at size " + size, limit);
    }
  }
}
