package strud.complex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import strud.runtime.Arena;
import strud.runtime.IntArray;
import strud.runtime.IntLists;
import strud.runtime.Job;
import strud.runtime.LongArray;
import strud.runtime.PerWorker;

/**
 * The numbers of {@link FaceCounts}, which compares each facet with all that share two vertices
 * with it and so is slow among hubs. Here it counts the large facets alone, and the faces of the
 * small ones are walked.
 */
public final class FaceCensus {
  private static final int GRAIN = 16;

  private final int minSize;
  private final FaceCounts large;

  /** For each size that a small facet has, the simplices in no large facet, by base level. */
  private final List<long[]> small = new ArrayList<>();

  /** Counts sizes from {@code minSize} ≥ 2 to {@code maxSize}, or refuses if that is too hard. */
  public FaceCensus(Arena arena, Facets facets, int minSize, int maxSize) {
    this.minSize = minSize;
    int largeCount = FaceWalk.largeCount(facets, maxSize);
    try (Arena scratch = arena.child()) {
      large = new FaceCounts(arena, firstFacets(scratch, facets, largeCount), minSize, maxSize);
    }
    int largestSmall = largeCount < facets.count() ? facets.level(largeCount) : 0;
    for (int size = minSize; size <= Math.min(maxSize, largestSmall); size++) {
      small.add(walk(arena, facets, size, largeCount));
    }
  }

  private static Facets firstFacets(Arena arena, Facets facets, int count) {
    LongArray starts = arena.longs(count + 1L);
    IntArray levels = arena.ints(count);
    for (int facet = 0; facet < count; facet++) {
      starts.set(facet + 1L, facets.end(facet));
      levels.set(facet, facets.level(facet));
      arena.job().checkAt(facet);
    }
    IntLists members = new IntLists(count, starts, facets.vertices());
    return new Facets(arena, members, levels, facets.vertexCount());
  }

  private static long[] walk(Arena arena, Facets facets, int size, int largeCount) {
    Job job = arena.job();
    long[] total = new long[facets.level(largeCount) + 1];
    try (Arena scratch = arena.child()) {
      PerWorker<FaceWalk> walks =
          job.perWorker(
              () ->
                  new FaceWalk(
                      scratch, facets, size, largeCount, FaceWalk.Filter.ALL, job.ticker()::tick));
      PerWorker<long[]> tallies = job.perWorker(() -> new long[total.length]);
      job.run(
          "counting faces",
          facets.vertexCount(),
          GRAIN,
          (worker, from, to) -> {
            FaceWalk walk = walks.get(worker);
            long[] tally = tallies.get(worker);
            FaceWalk.OwnerVisitor count = owner -> tally[facets.level(owner)]++;
            FaceWalk.Visitor extend = (start, end) -> walk.extendRidgeByOwner(start, end, count);
            for (int vertex = from; vertex < to; vertex++) {
              walk.ridges(vertex, extend);
            }
          });
      for (long[] tally : tallies.all()) {
        for (int level = 0; level < total.length; level++) {
          total[level] += tally[level];
        }
      }
    }
    return total;
  }

  /** Base level to number of simplices, without zeros. */
  public NavigableMap<Integer, BigInteger> byBaseLevel(int size) {
    NavigableMap<Integer, BigInteger> counts = large.byBaseLevel(size);
    long[] walked = size - minSize < small.size() ? small.get(size - minSize) : new long[0];
    for (int level = 0; level < walked.length; level++) {
      if (walked[level] > 0) {
        counts.put(level, BigInteger.valueOf(walked[level]));
      }
    }
    return counts;
  }

  public BigInteger total(int size) {
    return byBaseLevel(size).values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }
}
