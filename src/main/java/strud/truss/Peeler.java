package strud.truss;

import strud.runtime.Arena;
import strud.runtime.IntArray;
import strud.runtime.IntList;
import strud.runtime.LongArray;

/**
 * One thread's share of a {@link Peeling}: it counts joists, and notes those that are lost.
 *
 * <p>A loss is not applied at once, but queued for the <em>owner</em> of the candidate's count.
 * Threads that decrement each other's counts spend their time passing cache lines back and forth,
 * and are slower together than one alone.
 */
final class Peeler {
  /** Owners take turns at runs of 2 to this power candidates. */
  private static final int RUN_SHIFT = 10;

  private static final int QUEUE_LIMIT = 1 << 16;

  private final Candidates candidates;
  private final Links links;
  private final JoistCursor joists;
  private final int size;
  private final int[] members;
  private final IntList[] losses;
  private final int ownerMask;
  private int queued;

  /** The candidates that this thread found to have too few joists. */
  final IntList fallen;

  // What this thread's counts have cost, to weigh a recount against a removal.
  long counts;
  long blocksCounted;

  /** The number of owners is a power of two. */
  Peeler(Arena arena, Candidates candidates, Links links, int owners) {
    this.candidates = candidates;
    this.links = links;
    size = candidates.size();
    members = new int[size];
    joists = new JoistCursor(candidates, links, arena.job().ticker());
    fallen = arena.intList();
    ownerMask = owners - 1;
    losses = new IntList[owners];
    for (int owner = 0; owner < owners; owner++) {
      losses[owner] = arena.intList();
    }
  }

  int count(int candidate) {
    counts++;
    blocksCounted += joists.start(candidate);
    return joists.count();
  }

  /** Queues a loss for each other member of the candidate's joists, and unlinks the candidate. */
  void removeAlone(int candidate) {
    joists.start(candidate);
    while (joists.next()) {
      for (int index = 0; index < size; index++) {
        queue(joists.member(index));
      }
    }
    unlink(candidate, false);
  }

  /**
   * Queues the same losses while other threads remove others. The links stay as they are, so a
   * joist with several members leaving is left to the first (as in Kabir and Madduri's PKT).
   */
  void removeTogether(int candidate, LongArray leaving) {
    joists.start(candidate);
    while (joists.next()) {
      long leftToAnother = 0;
      for (int index = 0; index < size; index++) {
        int member = joists.member(index);
        members[index] = member;
        if (member >= 0) {
          leftToAnother |= leaving.get(member >>> 6) >>> member & (member - candidate) >>> 31;
        }
      }
      if (leftToAnother == 0) {
        for (int index = 0; index < size; index++) {
          queue(members[index]);
        }
      }
    }
  }

  private void queue(int member) {
    if (member >= 0) {
      losses[member >>> RUN_SHIFT & ownerMask].add(member);
      queued++;
    }
  }

  boolean isFull() {
    return queued >= QUEUE_LIMIT;
  }

  /** Takes the losses that another thread, or this one, has queued for an owner off the counts. */
  void applyLosses(Peeler source, int owner, IntArray supports, int tooFew) {
    IntArray queue = source.losses[owner].array();
    for (long at = 0, end = source.losses[owner].size(); at < end; at++) {
      int member = queue.get(at);
      int support = supports.get(member);
      if (support > tooFew && support != Peeling.ASLEEP) {
        supports.set(member, support - 1);
        if (support == tooFew + 1) {
          fallen.add(member);
        }
      }
    }
  }

  void clearLosses() {
    for (IntList queue : losses) {
      queue.clear();
    }
    queued = 0;
  }

  void unlink(int candidate, boolean shared) {
    for (int slot = 0; slot < size; slot++) {
      links.remove(candidates.ridge(candidate, slot), candidates.apex(candidate, slot), shared);
    }
  }
}
