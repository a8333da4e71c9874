package org.bezoutian.cli.internal.output;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A piece of a result, which every format knows how to write. */
public sealed interface Cell {
  /** A whole number that counts: an integer in JSON, and never a residue. */
  record Count(long value) implements Cell {}

  /** True, false or unknown: a boolean or null in JSON. */
  record Verdict(Optional<Boolean> value) implements Cell {}

  /** For scripts: the real root with this index, from 0, of a square-free polynomial in a name. */
  record Root(Cell polynomial, Cell name, int index, Cell low, Cell high) implements Cell {}

  /** Words, which stay text in every format. */
  record Words(String text) implements Cell {}

  /** An element of a domain, a fraction or an expression, as the library prints it. */
  record Element(Supplier<String> text) implements Cell {}

  /** A rounded number, such as {@code -1.25e-40}. */
  record Decimal(String text) implements Cell {}

  /** A list, such as a polynomial or a pair. A list of groups is printed as a table. */
  record Items(List<Cell> items) implements Cell {}

  /**
   * Named cells in order: an object in JSON, columns in CSV, and a list in a script.
   *
   * @param brief the one member that text and LaTeX show, or an empty string for all
   */
  record Group(ImmutableMap<String, Cell> members, String brief) implements Cell {
    /** This group with one more member. */
    public Group with(String name, Cell cell) {
      return new Group(
          ImmutableMap.<String, Cell>builder().putAll(members).put(name, cell).buildOrThrow(),
          brief);
    }
  }

  /** A count. */
  static Cell count(long value) {
    return new Count(value);
  }

  /** True or false. */
  static Cell verdict(boolean holds) {
    return new Verdict(Optional.of(holds));
  }

  /** Words. */
  static Cell words(String text) {
    return new Words(text);
  }

  /** An exact number or an expression. */
  static Cell element(String text) {
    return new Element(() -> text);
  }

  /** A rounded number. */
  static Cell decimal(String text) {
    return new Decimal(text);
  }

  /** A list. */
  static Cell list(List<? extends Cell> items) {
    return new Items(List.copyOf(items));
  }

  /** A group of one member, to which {@link Group#with} adds. */
  static Group group(String name, Cell cell) {
    return new Group(ImmutableMap.of(name, cell), "");
  }

  /** A proven number. Inside another group, text and LaTeX show only its value. */
  static Group proven(String low, String high, String value) {
    return new Group(
        ImmutableMap.of("low", element(low), "high", element(high), "value", decimal(value)),
        "value");
  }
}
