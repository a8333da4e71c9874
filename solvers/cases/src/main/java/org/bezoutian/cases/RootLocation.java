package org.bezoutian.cases;

/**
 * The numbers of roots strictly inside a {@link Region}, on its boundary and outside it, with
 * multiplicity.
 */
public record RootLocation(int inside, int on, int outside) {
  /** Whether every root is strictly inside. */
  public boolean isStable() {
    return on == 0 && outside == 0;
  }
}
