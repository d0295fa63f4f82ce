package strud.truss;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import strud.runtime.Arena;
import strud.runtime.IntArray;
import strud.runtime.Job;
import strud.runtime.PerWorker;

/**
 * Gives each candidate its level, by removing at each level those that cannot reach the next.
 *
 * <p>A candidate sleeps, with no count of its joists, until its base level: it cannot fall sooner.
 * At each level the fixed simplices of that level leave first, then the candidates in waves. A wave
 * that takes away more joists than it costs to count the survivors afresh is dealt with that way.
 */
final class Peeling {
  static final int ASLEEP = Integer.MAX_VALUE;

  private static final int CHUNK = 1024;

  // Costs in units of one block of a link.
  private static final int START_COST = 12;
  private static final int MEMBER_COST = 4;
  private static final int WORTH_SHARING = 5_000;

  private final Job job;
  private final Candidates candidates;
  private final Links links;
  private final int size;
  private final int minLevel;
  private final PerWorker<Peeler> peelers;

  /** Each candidate's number of joists, or {@link #ASLEEP}, or its negated level once removed. */
  private final IntArray supports;

  /** The candidates still there, kept at the start of each chunk. */
  private final IntArray remaining;

  private final IntArray chunkLengths;

  /** For each ridge, the last level at which it lost a fixed entry. */
  private final IntArray expiredAt;

  private final Wave wave;
  private final AtomicInteger nextLevel = new AtomicInteger();
  private int nextExpiry;
  private boolean anyExpired;
  private int level;
  private long left;
  private long awake;

  private Peeling(
      Arena scratch, Candidates candidates, Links links, int minLevel, IntArray supports) {
    this.candidates = candidates;
    this.links = links;
    this.minLevel = minLevel;
    this.supports = supports;
    job = scratch.job();
    size = candidates.size();
    left = candidates.count();
    remaining = scratch.ints(left);
    chunkLengths = scratch.ints((left + CHUNK - 1) / CHUNK);
    expiredAt = scratch.ints(links.ridgeCount());
    wave = new Wave(scratch, candidates, links, supports);
    peelers = wave.peelers();
  }

  /** Each candidate's negated level. One below {@code minLevel} stands for any lower level. */
  static IntArray negatedLevels(Arena arena, Candidates candidates, Links links, int minLevel) {
    arena.job().phase("peeling", candidates.count());
    IntArray supports = arena.ints(candidates.count());
    try (Arena scratch = arena.child()) {
      new Peeling(scratch, candidates, links, minLevel, supports).run();
    }
    return supports;
  }

  private void run() {
    job.forEach(
        candidates.count(),
        CHUNK,
        (worker, from, to) -> {
          chunkLengths.set(from / CHUNK, to - from);
          for (int candidate = from; candidate < to; candidate++) {
            remaining.set(candidate, candidate);
            supports.set(candidate, ASLEEP);
          }
        });
    level = Math.max(size, minLevel - 1);
    while (left > 0) {
      anyExpired = nextExpiry <= level && expire();
      scan(false);
      if (wave.gather()) {
        do {
          removeWave();
        } while (left > 0 && wave.gather());
        level++;
      } else {
        level = Math.min(nextLevel.get(), nextExpiry);
      }
    }
  }

  /** Takes the fixed simplices of this level out of the links. Tells whether there were any. */
  private boolean expire() {
    AtomicInteger earliest = new AtomicInteger(Links.NEVER);
    AtomicInteger expired = new AtomicInteger();
    job.forEach(
        links.ridgeCount(),
        CHUNK,
        (worker, from, to) -> {
          int next = Links.NEVER;
          for (int ridge = from; ridge < to; ridge++) {
            if (links.expiries.get(ridge) <= level) {
              links.expire(ridge, level);
              expiredAt.set(ridge, level);
              expired.lazySet(1);
            }
            next = Math.min(next, links.expiries.get(ridge));
          }
          earliest.accumulateAndGet(next, Math::min);
        });
    nextExpiry = earliest.get();
    return expired.get() > 0;
  }

  /** Counts the joists of whatever needs it, and finds the candidates that have too few. */
  private void scan(boolean recountAll) {
    nextLevel.set(Integer.MAX_VALUE);
    AtomicLong counted = new AtomicLong();
    job.forEach(
        (int) chunkLengths.length(),
        1 + (int) (chunkLengths.length() / 256),
        (worker, from, to) -> {
          long found = 0;
          for (int chunk = from; chunk < to; chunk++) {
            found += scanChunk(peelers.get(worker), chunk, recountAll);
          }
          counted.addAndGet(found);
        });
    awake = counted.get();
  }

  /** Gives the number that are awake. */
  private int scanChunk(Peeler peeler, int chunk, boolean recountAll) {
    long start = (long) chunk * CHUNK;
    long end = start + chunkLengths.get(chunk);
    long kept = start;
    int sleeping = 0;
    int next = Integer.MAX_VALUE;
    for (long at = start; at < end; at++) {
      int candidate = remaining.get(at);
      int support = supports.get(candidate);
      if (support < 0) {
        continue;
      }
      remaining.set(kept++, candidate);
      if (support == ASLEEP && candidates.baseLevel(candidate) > level) {
        sleeping++;
        next = Math.min(next, candidates.baseLevel(candidate));
        continue;
      }
      if (support == ASLEEP || recountAll || (anyExpired && lostFixedEntry(candidate))) {
        support = peeler.count(candidate);
        supports.set(candidate, support);
      }
      if (support <= level - size) {
        peeler.fallen.add(candidate);
      }
      next = Math.min(next, support + size);
    }
    chunkLengths.set(chunk, (int) (kept - start));
    if (next < nextLevel.get()) {
      nextLevel.accumulateAndGet(next, Math::min);
    }
    return (int) (kept - start) - sleeping;
  }

  private boolean lostFixedEntry(int candidate) {
    for (int slot = 0; slot < size; slot++) {
      if (expiredAt.get(candidates.ridge(candidate, slot)) == level) {
        return true;
      }
    }
    return false;
  }

  private void removeWave() {
    int count = wave.count();
    long joists = wave.settle(level);
    left -= count;
    awake -= count;
    job.advance(count);
    if (left == 0) {
      return;
    }
    double countCost = countCost();
    double removalCost = count * countCost + (double) joists * size * MEMBER_COST;
    if (joists == 0 || awake == 0) {
      wave.unlink();
    } else if (awake * countCost + left < removalCost) {
      wave.unlink();
      scan(true);
    } else if (job.threads() == 1 || removalCost < WORTH_SHARING) {
      wave.removeAlone(level - size);
    } else {
      wave.removeTogether(level - size);
    }
  }

  private double countCost() {
    double counts = 1;
    double blocks = 0;
    for (Peeler peeler : peelers.all()) {
      counts += peeler.counts;
      blocks += peeler.blocksCounted;
    }
    return (START_COST + blocks / counts) * (size - 1);
  }
}
