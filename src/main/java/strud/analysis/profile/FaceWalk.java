package strud.analysis.profile;

import strud.analysis.WorkLimit;
import strud.complex.Facets;
import strud.runtime.Arena;
import strud.runtime.IntArray;
import strud.runtime.IntList;
import strud.runtime.LongArray;
import strud.runtime.LongList;

/**
 * Walks, depth first and by falling vertex, the simplices that an open joist may start with, each
 * with the facets that hold it. For one thread.
 *
 * <p>Each face of an open joist lies in a facet of its own, which lacks the remaining vertex. So
 * every vertex added must lose a holder, and must leave a holder for each vertex still to come.
 * Nothing deep inside a large facet passes that test.
 */
final class FaceWalk {
  /** Hears of a simplex, whose holders are those from {@code from} up to {@code to}. */
  @FunctionalInterface
  interface Visitor {
    void visit(long from, long to);
  }

  private final Facets facets;
  private final WorkLimit.Meter meter;
  private final int[] path;

  /** For each vertex, first its number of holders and then its next place plus one. */
  private final LongArray places;

  private final IntList met;
  private final IntList holders;

  /** A vertex and the end of its holders, for each branch of each depth. */
  private final LongList branches;

  /** Walks towards the open joists of simplices of the given size. */
  FaceWalk(Arena arena, Facets facets, int size, WorkLimit.Meter meter) {
    this.facets = facets;
    this.meter = meter;
    path = new int[size];
    places = arena.longs(facets.vertexCount());
    met = arena.intList();
    holders = arena.intList();
    branches = arena.longList();
  }

  /** The vertex that was added at a depth. */
  int vertex(int depth) {
    return path[depth];
  }

  int holder(long at) {
    return holders.get(at);
  }

  /** Visits the ridges, one vertex short of the size, whose highest vertex is this one. */
  void ridges(int vertex, Visitor visitor) {
    if (facets.degree(vertex) >= path.length) {
      path[0] = vertex;
      holders.clear();
      holders.addAll(
          facets.holders().values(), facets.holders().start(vertex), facets.degree(vertex));
      descend(1, path.length - 1, 0, holders.size(), visitor);
    }
  }

  /** Visits the simplices that add a lower vertex to the ridge being visited. */
  void extendRidge(long from, long to, Visitor visitor) {
    descend(path.length - 1, path.length, from, to, visitor);
  }

  private void descend(int depth, int lastDepth, long from, long to, Visitor visitor) {
    if (depth == lastDepth) {
      visitor.visit(from, to);
      return;
    }
    long firstBranch = branches.size();
    long firstHolder = holders.size();
    branch(depth, from, to);
    long start = firstHolder;
    for (long at = firstBranch, last = branches.size(); at < last; at += 2) {
      path[depth] = (int) branches.get(at);
      long end = branches.get(at + 1);
      descend(depth + 1, lastDepth, start, end, visitor);
      start = end;
    }
    branches.resize(firstBranch);
    holders.resize(firstHolder);
  }

  private void branch(int depth, long from, long to) {
    scan(path[depth - 1], from, to, false);
    long end = holders.size();
    for (long index = 0; index < met.size(); index++) {
      int vertex = met.get(index);
      long count = places.get(vertex);
      boolean useful = count < to - from && count >= path.length - depth;
      places.set(vertex, useful ? end + 1 : 0);
      if (useful) {
        end += count;
        branches.add(vertex);
        branches.add(end);
      }
    }
    if (end > holders.size()) {
      holders.resize(end);
      scan(path[depth - 1], from, to, true);
    }
    while (!met.isEmpty()) {
      places.set(met.removeLast(), 0);
    }
  }

  /** Counts the holders of each lower vertex, or writes them at its place. */
  private void scan(int last, long from, long to, boolean write) {
    IntArray members = facets.vertices();
    for (long index = from; index < to; index++) {
      int facet = holders.get(index);
      long start = facets.start(facet);
      long at = start;
      for (int vertex; (vertex = members.get(at)) != last; at++) {
        long place = places.get(vertex);
        if (!write) {
          places.set(vertex, place + 1);
          if (place == 0) {
            met.add(vertex);
          }
        } else if (place != 0) {
          places.set(vertex, place + 1);
          holders.set(place - 1, facet);
        }
      }
      meter.add(write ? 0 : at - start + 1);
    }
  }
}
