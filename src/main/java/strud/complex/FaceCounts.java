package strud.complex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import strud.runtime.Arena;
import strud.runtime.Job;
import strud.runtime.LimitExceededException;
import strud.runtime.LongList;
import strud.runtime.PerWorker;
import strud.runtime.Ticker;

/**
 * The exact number of simplices of each size and base level, without listing any. A cell with d
 * fixed and r free vertices has C(r, s − d) faces of size s, so only the shapes of the cells are
 * kept.
 */
public final class FaceCounts {
  private static final int GRAIN = 64;
  private static final int STEPS_BETWEEN_CHARGES = 1 << 12;
  private static final int SHAPE_BYTES = 160;

  private final Job job;
  private final List<Shape> shapes = new ArrayList<>();

  /** Counts sizes from {@code minSize} ≥ 2 to {@code maxSize}, or refuses if that is too hard. */
  public FaceCounts(Arena arena, Facets facets, int minSize, int maxSize) {
    job = arena.job();
    job.size(0);
    if (!gather(arena, facets, minSize, maxSize, job.maxCandidates())) {
      int size = minSize;
      while (size < maxSize && gatherAndDiscard(arena, facets, minSize, size)) {
        size++;
      }
      throw new LimitExceededException(
          size,
          "The groups overlap too much to count the simplices of size " + size,
          job.maxCandidates());
    }
  }

  private boolean gatherAndDiscard(Arena arena, Facets facets, int minSize, int maxSize) {
    try (Arena trial = arena.child()) {
      return gather(trial, facets, minSize, maxSize, job.maxCandidates());
    }
  }

  private boolean gather(Arena arena, Facets facets, int minSize, int maxSize, long limit) {
    shapes.clear();
    AtomicLong steps = new AtomicLong();
    try (Arena scratch = arena.child()) {
      PerWorker<Tally> tallies = job.perWorker(() -> new Tally(scratch, facets));
      job.run(
          "counting faces",
          facets.countAbove(minSize - 1),
          GRAIN,
          (worker, from, to) -> {
            for (int facet = from; facet < to && steps.get() <= limit; facet++) {
              tallies.get(worker).add(facet, minSize, maxSize, steps, limit);
            }
          });
      if (steps.get() > limit) {
        return false;
      }
      for (Tally tally : tallies.all()) {
        tally.moveTo(arena, shapes);
      }
    }
    return true;
  }

  /** Base level to number of simplices, without zeros. Fastest when asked in rising order. */
  public NavigableMap<Integer, BigInteger> byBaseLevel(int size) {
    NavigableMap<Integer, BigInteger> counts = new TreeMap<>();
    Ticker ticker = job.ticker();
    for (Shape shape : shapes) {
      if (size >= shape.fixed && size <= shape.fixed + shape.free) {
        counts.merge(shape.level, shape.faces(size, ticker), BigInteger::add);
      }
    }
    return counts;
  }

  public BigInteger total(int size) {
    return byBaseLevel(size).values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** All cells with the same base level and numbers of fixed and free vertices. */
  private static final class Shape {
    final int level;
    final int fixed;
    final int free;
    private final long cells;
    private int chosen;
    private BigInteger faces;

    Shape(int level, int fixed, int free, long cells) {
      this.level = level;
      this.fixed = fixed;
      this.free = free;
      this.cells = cells;
      faces = BigInteger.valueOf(cells);
    }

    BigInteger faces(int size, Ticker ticker) {
      if (size - fixed < chosen) {
        chosen = 0;
        faces = BigInteger.valueOf(cells);
      }
      while (chosen < size - fixed) {
        faces = faces.multiply(BigInteger.valueOf(free - chosen));
        faces = faces.divide(BigInteger.valueOf(++chosen));
        ticker.tick(1 + faces.bitLength() / 32);
      }
      return faces;
    }
  }

  /** One thread's count of cells by shape. Its facets come largest first, so a level is one run. */
  private static final class Tally {
    private final Facets facets;
    private final Cells cells;

    /** The current level's cells, at {@code fixed * (level + 1) + free}. */
    private final LongList grid;

    /** Level, place in the grid and count of each shape of the finished levels. */
    private final LongList finished;

    private int level;

    Tally(Arena arena, Facets facets) {
      this.facets = facets;
      cells = new Cells(arena, facets);
      grid = arena.longList();
      finished = arena.longList();
    }

    void add(int facet, int minSize, int maxSize, AtomicLong steps, long limit) {
      if (facets.level(facet) != level) {
        finishLevel();
        level = facets.level(facet);
      }
      cells.start(facet, minSize, maxSize);
      for (long charged = 0; ; charged = cells.steps()) {
        long pause = charged + STEPS_BETWEEN_CHARGES;
        while (cells.next(pause)) {
          long place = cells.fixedCount() * (level + 1L) + cells.freeCount();
          while (grid.size() <= place) {
            grid.add(0);
          }
          grid.array().getAndAdd(place, 1);
        }
        if (steps.addAndGet(cells.steps() - charged) > limit || cells.steps() <= pause) {
          return;
        }
      }
    }

    private void finishLevel() {
      for (long place = 0; place < grid.size(); place++) {
        if (grid.get(place) > 0) {
          finished.addAll(new long[] {level, place, grid.get(place)});
        }
      }
      grid.clear();
    }

    void moveTo(Arena arena, List<Shape> shapes) {
      finishLevel();
      long bytes = 0;
      for (long at = 0; at < finished.size(); at += 3) {
        bytes += SHAPE_BYTES + finished.get(at) / Byte.SIZE;
      }
      arena.reserve(bytes, "Counting the faces");
      for (long at = 0; at < finished.size(); at += 3) {
        int shapeLevel = (int) finished.get(at);
        int fixed = (int) (finished.get(at + 1) / (shapeLevel + 1L));
        int free = (int) (finished.get(at + 1) % (shapeLevel + 1L));
        shapes.add(new Shape(shapeLevel, fixed, free, finished.get(at + 2)));
      }
    }
  }
}
