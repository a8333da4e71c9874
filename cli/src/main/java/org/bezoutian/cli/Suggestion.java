package org.bezoutian.cli;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** The word that a mistyped one may stand for. */
final class Suggestion {
  private Suggestion() {}

  /** The end of a message that names the nearest word, or an empty string if none is near. */
  static String of(String typed, Collection<String> words) {
    String bare = bare(typed);
    return words.stream()
        .sorted()
        .filter(
            word ->
                !bare.isEmpty()
                    && bare.length() < 100
                    && (distance(bare, bare(word)) <= (bare.length() + 1) / 4
                        || (bare.length() > 2 && bare(word).startsWith(bare))))
        .min(Comparator.comparingInt(word -> distance(bare, bare(word))))
        .map(word -> "; did you mean " + word + "?")
        .orElse("");
  }

  private static String bare(String word) {
    return CharMatcher.anyOf("-_").removeFrom(word).toLowerCase(Locale.ROOT);
  }

  /** The least number of letters to add, drop, change or swap with a neighbour. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        d[i][j] =
            Math.min(
                1 + Math.min(d[i - 1][j], d[i][j - 1]),
                d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
