package strud.truss;

import strud.complex.Groups;
import strud.runtime.Arena;

/** What a decomposition will need of heap and disk together, its input included. */
public record MemoryEstimate(long bytesMin, long bytesMax) {
  public static MemoryEstimate of(Arena arena, Groups groups, int maxSize) {
    long input = groups.memberships() * 40 + groups.count() * 60L;
    return new MemoryEstimate(input, input * 3);
  }
}
