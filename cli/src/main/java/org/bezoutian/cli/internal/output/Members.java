package org.bezoutian.cli.internal.output;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;

/**
 * The members of a basis that other systems have a name for. A formula calls them T_0, T_1, ….
 *
 * @param argument what they are functions of, as a formula in the variable
 */
public record Members(String letter, String argument) {
  private static final ImmutableMap<String, String> LETTERS =
      ImmutableMap.of(
          "chebyshev", "T", "chebyshev-u", "U", "legendre", "P", "hermite", "H", "laguerre", "L");

  /** Those of a family, if it has a name. */
  public static Optional<Members> of(String family, String argument) {
    return Optional.ofNullable(LETTERS.get(family)).map(letter -> new Members(letter, argument));
  }

  /** The name of member k. */
  public String name(int k) {
    return letter + "_" + k;
  }

  /** Whether this could be the name of a member. */
  public boolean has(String name) {
    return name.startsWith(letter + "_");
  }

  /** The index in the name of a member. */
  String index(String name) {
    return name.substring(letter.length() + 1);
  }
}
