package strud.truss;

import strud.runtime.Arena;
import strud.runtime.IntArray;
import strud.runtime.IntList;

/** One thread's share of a {@link Peeling}: it counts joists and takes them away. */
final class Peeler {
  /** The candidates that this thread found to have too few joists. */
  final IntList fallen;

  private final Candidates candidates;
  private final Links links;
  private final IntArray supports;
  private final JoistCursor joists;
  private final int size;
  private final int[] members;

  // What this thread's counts have cost, to weigh a recount against a removal.
  long counts;
  long blocksCounted;

  Peeler(Arena arena, Candidates candidates, Links links, IntArray supports) {
    this.candidates = candidates;
    this.links = links;
    this.supports = supports;
    size = candidates.size();
    members = new int[size + 16];
    joists = new JoistCursor(candidates, links, arena.job().ticker());
    fallen = arena.intList();
  }

  int count(int candidate) {
    counts++;
    blocksCounted += joists.start(candidate);
    return joists.count();
  }

  /** Takes a candidate's joists from their other members, and the candidate from its links. */
  void removeAlone(int candidate, int tooFew) {
    joists.start(candidate);
    while (joists.next()) {
      for (int index = 0; index < size; index++) {
        int member = joists.member(index);
        if (member >= 0) {
          int support = supports.get(member);
          if (support > tooFew && support != Peeling.ASLEEP) {
            supports.set(member, support - 1);
            if (support == tooFew + 1) {
              fallen.add(member);
            }
          }
        }
      }
    }
    unlink(candidate, false);
  }

  /**
   * Takes a candidate's joists from their other members while other threads do the same. The links
   * stay as they are, so a joist with several leaving members is left to the first of them (as in
   * PKT, by Kabir and Madduri, 2017).
   */
  void removeTogether(int candidate, int tooFew) {
    joists.start(candidate);
    while (joists.next()) {
      int staying = 0;
      for (int index = 0; index < size; index++) {
        int member = joists.member(index);
        if (member >= 0) {
          int support = supports.get(member);
          if (support < 0 && member < candidate) {
            staying = 0;
            break;
          }
          if (support > tooFew && support != Peeling.ASLEEP) {
            members[staying++] = member;
          }
        }
      }
      for (int index = 0; index < staying; index++) {
        if (supports.atomicGetAndAdd(members[index], -1) == tooFew + 1) {
          fallen.add(members[index]);
        }
      }
    }
  }

  void unlink(int candidate, boolean shared) {
    for (int slot = 0; slot < size; slot++) {
      links.remove(candidates.ridge(candidate, slot), candidates.apex(candidate, slot), shared);
    }
  }
}
