package org.bezoutian.cases;

import static org.bezoutian.fixtures.Fixtures.Q;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Routh's and Jury's tables in exact arithmetic, for coefficients from the constant up. */
final class Tables {
  private Tables() {}

  static boolean isStable(List<BigFraction> coefficients, Region region) {
    List<BigFraction> f = new ArrayList<>(coefficients);
    while (!f.isEmpty() && f.get(f.size() - 1).signum() == 0) {
      f.remove(f.size() - 1);
    }
    BigFraction r = region.boundary();
    for (int i = 0; i < f.size(); i++) {
      if (region.isDisc()) {
        f.set(i, f.get(i).multiply(r.pow(i)));
      }
      for (int k = f.size() - 2; k >= i && !region.isDisc(); k--) {
        f.set(k, f.get(k).add(f.get(k + 1).multiply(r)));
      }
    }
    return !f.isEmpty() && (region.isDisc() ? jury(f) : routh(f));
  }

  private static boolean routh(List<BigFraction> f) {
    for (int n = f.size() - 1; n > 0; n--) {
      if (f.get(n).signum() != f.get(n - 1).signum()) {
        return false;
      }
      BigFraction ratio = f.get(n).divide(f.get(n - 1));
      for (int k = n - 2; k > 0; k -= 2) {
        f.set(k, f.get(k).subtract(ratio.multiply(f.get(k - 1))));
      }
    }
    return true;
  }

  private static boolean jury(List<BigFraction> f) {
    int n = f.size() - 1;
    BigFraction ratio = f.get(0).divide(f.get(n));
    return n == 0
        || (Q.subtract(ratio.abs(), Q.one()).signum() < 0
            && jury(
                IntStream.rangeClosed(1, n)
                    .mapToObj(k -> f.get(k).subtract(ratio.multiply(f.get(n - k))))
                    .toList()));
  }
}
