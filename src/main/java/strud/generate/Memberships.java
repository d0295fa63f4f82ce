package strud.generate;

import java.util.Arrays;
import strud.runtime.Arena;
import strud.runtime.IntArray;
import strud.runtime.IntLists;
import strud.runtime.LongArray;
import strud.runtime.Ticker;

/**
 * Facets whose members can trade places, indexed to tell quickly whether one lies in another. A
 * <em>slot</em> is one place in one facet. Sizes and degrees never change.
 *
 * <p>Each facet is <em>filed</em> under its rarest vertex. The facets around it are among that
 * vertex's holders, and those inside it are filed under its own members, so neither test reads the
 * long list of a hub.
 */
final class Memberships {
  private static final int NONE = -1;

  private final IntLists members;
  private final IntLists holders;
  private final IntArray facetOfSlot;

  /** For each slot, where its facet stands among its vertex's holders. */
  private final IntArray holderIndexes;

  /** For each facet, a bit for the hash of each member; all bits for a large facet. */
  private final LongArray signatures;

  // Doubly linked lists of facets, one for each vertex.
  private final IntArray filedUnder;
  private final IntArray firstFiled;
  private final IntArray nextFiled;
  private final IntArray previousFiled;

  private final Ticker ticker;
  private long comparisons;

  /** Works on a copy of the facets. */
  Memberships(Arena arena, IntLists facets, int vertexCount) {
    int count = facets.count();
    ticker = arena.job().ticker();
    members = IntLists.ofSizes(arena, count, facets::size);
    facets.values().copyTo(0, members.values(), 0, facets.total());
    holders = members.transpose(arena, vertexCount);
    facetOfSlot = arena.ints(slotCount());
    holderIndexes = arena.ints(slotCount());
    signatures = arena.longs(count);
    filedUnder = arena.ints(count);
    firstFiled = arena.ints(vertexCount);
    firstFiled.fill(NONE);
    nextFiled = arena.ints(count);
    previousFiled = arena.ints(count);
    try (IntArray seen = arena.ints(vertexCount)) {
      for (int facet = 0; facet < count; facet++) {
        for (long slot = members.start(facet); slot < members.end(facet); slot++) {
          facetOfSlot.set(slot, facet);
          holderIndexes.set(slot, seen.getAndAdd(vertexAt(slot), 1));
        }
        sign(facet);
        file(facet, rarestMember(facet));
        ticker.tick(members.size(facet));
      }
    }
  }

  int facetCount() {
    return members.count();
  }

  long slotCount() {
    return members.total();
  }

  int facetAt(long slot) {
    return facetOfSlot.get(slot);
  }

  int vertexAt(long slot) {
    return members.values().get(slot);
  }

  /** The facet's members, ascending. */
  int[] facet(int facet) {
    int[] vertices = members.toArray(facet);
    Arrays.sort(vertices);
    return vertices;
  }

  /** How many pairs of facets were tested for nesting so far. */
  long comparisons() {
    return comparisons;
  }

  boolean holds(int facet, int vertex) {
    if ((signatures.get(facet) & bit(vertex)) == 0) {
      return false;
    }
    return members.size(facet) <= holders.size(vertex)
        ? contains(members, facet, vertex)
        : contains(holders, vertex, facet);
  }

  private boolean contains(IntLists lists, int list, int value) {
    ticker.tick(lists.size(list));
    for (long at = lists.start(list), end = lists.end(list); at < end; at++) {
      if (lists.values().get(at) == value) {
        return true;
      }
    }
    return false;
  }

  /** Exchanges the vertices in two slots of different facets. */
  void swap(long first, long second) {
    members.values().swap(first, second);
    holderIndexes.swap(first, second);
    settle(first, vertexAt(second));
    settle(second, vertexAt(first));
  }

  private void settle(long slot, int lost) {
    int facet = facetAt(slot);
    int gained = vertexAt(slot);
    holders.values().set(holders.start(gained) + holderIndexes.get(slot), facet);
    sign(facet);
    int rarest = filedUnder.get(facet);
    if (rarest == lost || holders.size(gained) < holders.size(rarest)) {
      unfile(facet);
      file(facet, holders.size(gained) <= holders.size(rarest) ? gained : rarestMember(facet));
    }
  }

  /** Whether the slot's facet lies in another, or another that has the slot's vertex lies in it. */
  boolean isNested(long slot) {
    int facet = facetAt(slot);
    int rarest = filedUnder.get(facet);
    for (long at = holders.start(rarest), end = holders.end(rarest); at < end; at++) {
      if (liesIn(facet, holders.values().get(at))) {
        return true;
      }
    }
    int vertex = vertexAt(slot);
    if (holders.size(vertex) <= members.size(facet)) {
      for (long at = holders.start(vertex), end = holders.end(vertex); at < end; at++) {
        if (liesIn(holders.values().get(at), facet)) {
          return true;
        }
      }
      return false;
    }
    for (long at = members.start(facet), end = members.end(facet); at < end; at++) {
      for (int other = firstFiled.get(vertexAt(at)); other != NONE; other = nextFiled.get(other)) {
        if (liesIn(other, facet)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean liesIn(int inner, int outer) {
    comparisons++;
    ticker.tick();
    if ((signatures.get(inner) & ~signatures.get(outer)) != 0
        || inner == outer
        || members.size(inner) > members.size(outer)) {
      return false;
    }
    for (long slot = members.start(inner), end = members.end(inner); slot < end; slot++) {
      if (!holds(outer, vertexAt(slot))) {
        return false;
      }
    }
    return true;
  }

  private void sign(int facet) {
    long signature = members.size(facet) > Long.SIZE ? -1 : 0;
    long end = members.end(facet);
    for (long slot = members.start(facet); slot < end && signature != -1; slot++) {
      signature |= bit(vertexAt(slot));
    }
    signatures.set(facet, signature);
  }

  private static long bit(int vertex) {
    return 1L << ((vertex * 0x9E3779B9) >>> 26);
  }

  private int rarestMember(int facet) {
    int rarest = members.get(facet, 0);
    for (long slot = members.start(facet), end = members.end(facet); slot < end; slot++) {
      rarest = holders.size(vertexAt(slot)) < holders.size(rarest) ? vertexAt(slot) : rarest;
    }
    return rarest;
  }

  private void file(int facet, int vertex) {
    int next = firstFiled.get(vertex);
    filedUnder.set(facet, vertex);
    firstFiled.set(vertex, facet);
    previousFiled.set(facet, NONE);
    nextFiled.set(facet, next);
    if (next != NONE) {
      previousFiled.set(next, facet);
    }
  }

  private void unfile(int facet) {
    int previous = previousFiled.get(facet);
    int next = nextFiled.get(facet);
    if (previous == NONE) {
      firstFiled.set(filedUnder.get(facet), next);
    } else {
      nextFiled.set(previous, next);
    }
    if (next != NONE) {
      previousFiled.set(next, previous);
    }
  }
}
