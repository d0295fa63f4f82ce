package strud.truss;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import strud.runtime.Arena;
import strud.runtime.IntArray;
import strud.runtime.IntList;
import strud.runtime.Job;
import strud.runtime.LongArray;
import strud.runtime.PerWorker;

/** The candidates that leave the truss at once, and the ways to take them out. */
final class Wave {
  private static final int MAX_OWNERS = 8;
  private static final int UNLINK_GRAIN = 256;
  private static final int MAX_GRAIN = 64;

  private final Job job;
  private final IntArray supports;
  private final int owners;
  private final PerWorker<Peeler> peelers;
  private final IntList members;

  /** A bit for each candidate that has left or is leaving in a shared removal. */
  private final LongArray leaving;

  Wave(Arena arena, Candidates candidates, Links links, IntArray supports) {
    this.supports = supports;
    job = arena.job();
    owners = Integer.highestOneBit(Math.min(job.threads(), MAX_OWNERS));
    peelers = job.perWorker(() -> new Peeler(arena, candidates, links, owners));
    members = arena.intList();
    leaving = arena.longs(candidates.count() / 64 + 1);
  }

  PerWorker<Peeler> peelers() {
    return peelers;
  }

  /** Becomes the candidates that have fallen since the last wave. Tells whether there are any. */
  boolean gather() {
    members.clear();
    for (Peeler peeler : peelers.all()) {
      members.addAll(peeler.fallen.array(), 0, peeler.fallen.size());
      peeler.fallen.clear();
    }
    return !members.isEmpty();
  }

  int count() {
    return (int) members.size();
  }

  /** Gives the members their level, and returns about how many joists go with them. */
  long settle(int level) {
    AtomicLong joists = new AtomicLong();
    job.forEach(
        count(),
        Job.LIGHT_GRAIN,
        (worker, from, to) -> {
          long sum = 0;
          for (int index = from; index < to; index++) {
            sum += supports.get(members.get(index));
            supports.set(members.get(index), -level);
          }
          joists.addAndGet(sum);
        });
    return joists.get();
  }

  /** Takes the members out of the links, and leaves all counts as they are. */
  void unlink() {
    boolean shared = job.threads() > 1 && count() > UNLINK_GRAIN;
    job.forEach(
        count(),
        Math.max(UNLINK_GRAIN, count() / (4 * job.threads())),
        (worker, from, to) -> {
          Peeler peeler = peelers.get(worker);
          for (int index = from; index < to; index++) {
            peeler.unlink(members.get(index), shared);
            job.checkAt(index);
          }
        });
  }

  /** Removes the members and their joists on this thread. */
  void removeAlone(int tooFew) {
    Peeler peeler = peelers.get(0);
    for (int index = 0; index < count(); ) {
      while (index < count() && !peeler.isFull()) {
        peeler.removeAlone(members.get(index++));
      }
      for (int owner = 0; owner < owners; owner++) {
        peeler.applyLosses(peeler, owner, supports, tooFew);
      }
      peeler.clearLosses();
      job.check();
    }
  }

  /** Removes the members and their joists on all threads. */
  void removeTogether(int tooFew) {
    int count = count();
    for (int index = 0; index < count; index++) {
      leaving.getAndAdd(members.get(index) >>> 6, 1L << members.get(index));
      job.checkAt(index);
    }
    int grain = Math.max(1, Math.min(MAX_GRAIN, count / (8 * job.threads())));
    AtomicLong next = new AtomicLong();
    while (next.get() < count) {
      job.forEach(
          job.threads(),
          1,
          (worker, first, last) -> {
            Peeler peeler = peelers.get(worker);
            for (long from; !peeler.isFull() && (from = next.getAndAdd(grain)) < count; ) {
              for (long index = from; index < Math.min(count, from + grain); index++) {
                peeler.removeTogether(members.get(index), leaving);
              }
            }
          });
      List<Peeler> sources = peelers.all();
      job.forEach(
          owners,
          1,
          (worker, owner, end) -> {
            for (Peeler source : sources) {
              peelers.get(worker).applyLosses(source, owner, supports, tooFew);
            }
          });
      sources.forEach(Peeler::clearLosses);
    }
    unlink();
  }
}
