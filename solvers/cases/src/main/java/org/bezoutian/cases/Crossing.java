package org.bezoutian.cases;

import org.bezoutian.roots.RealAlgebraic;

/** Where roots leave a {@link Region} as a parameter changes. */
public sealed interface Crossing {
  /**
   * A root on the boundary, which stands for its conjugate too.
   *
   * @param re its real part
   * @param im its imaginary part, which is not negative; on a half-plane's edge, the frequency
   */
  record At(RealAlgebraic re, RealAlgebraic im) implements Crossing {
    /**
     * The argument of the root, from 0 to π, rounded; on a circle, the frequency for each sample.
     */
    public double angle() {
      return Math.atan2(im.doubleValue(), re.doubleValue());
    }
  }

  /** The degree drops, so a root passes through infinity. */
  record AtInfinity() implements Crossing {}
}
