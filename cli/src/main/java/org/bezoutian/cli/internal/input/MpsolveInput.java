package org.bezoutian.cli.internal.input;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads MPSolve's .pol files, with options such as {@code Degree=2;} or the older code of three
 * letters.
 */
final class MpsolveInput {
  private static final Pattern START =
      Pattern.compile(
          "(?i)(?:\\s*+!.*+)*+\\s*+(?:[dsu][rc][iqf]\\s++[0-9]++\\s++[0-9]|(?:\\w++\\s*+(?:=\\s*+[0-9]++\\s*+)?;\\s*+(?:!.*+\\s*+)*+){0,9}?Degree\\s*+=\\s*+[0-9]++\\s*+;)");
  private static final Pattern OPTION = Pattern.compile("(\\w++)\\s*+(?:=\\s*+(\\w++)\\s*+)?;");
  private static final ImmutableSet<String> OPTIONS =
      ImmutableSet.of(
          "degree",
          "precision",
          "monomial",
          "chebyshev",
          "real",
          "complex",
          "integer",
          "rational",
          "floatingpoint",
          "dense",
          "sparse");

  private final InputText source;
  private final Map<String, String> options = new HashMap<>();
  private final Deque<String> words = new ArrayDeque<>();

  /** The older format writes a fraction as two integers. */
  private boolean pairs;

  private MpsolveInput(InputText source) {
    this.source = source;
  }

  static boolean isOne(InputText source) {
    return START.matcher(source.text()).lookingAt();
  }

  /** The coefficients, with their basis and domain as a saved result has them. */
  static Value read(InputText source) {
    return new MpsolveInput(source).polynomial();
  }

  private Value polynomial() {
    header();
    int degree = index(options.getOrDefault("degree", ""), Value.MAX_CELLS - 1);
    List<Value> cells =
        new ArrayList<>(Collections.nCopies(degree + 1, Value.written(source, 0, "0")));
    Set<Integer> seen = new HashSet<>();
    for (int k = 0; options.containsKey("sparse") ? !words.isEmpty() : k <= degree; k++) {
      int index = options.containsKey("sparse") ? index(next(), degree) : k;
      if (!seen.add(index)) {
        throw source.fault(0, "the coefficient of degree " + index + " is given twice");
      }
      String re = number();
      String im = options.containsKey("real") ? "0" : number();
      cells.set(
          index,
          Value.written(
              source, 0, im.matches("0(/[1-9][0-9]*)?|0\\.0*") ? re : re + " + (" + im + ")*i"));
    }
    if (!words.isEmpty()) {
      throw source.fault(0, "there are more coefficients than the degree " + degree + " has");
    }
    if (!seen.contains(degree)) {
      throw source.fault(
          0, "the coefficient of degree " + degree + " is missing; is the file cut short?");
    }
    Map<String, Value> saved = new HashMap<>();
    saved.put(
        Keys.BASIS,
        Value.written(source, 0, options.containsKey("chebyshev") ? "chebyshev" : "monomial"));
    if (cells.stream().anyMatch(cell -> cell.text().endsWith("i"))) {
      saved.put(Keys.OVER, Value.written(source, 0, "gaussian"));
    }
    Value polynomial = Value.ofCells(source, 0, cells).savedWith(saved);
    saved.put(SavedJson.CHOICES, Value.ofCells(source, 0, List.of(polynomial)));
    return polynomial;
  }

  private void header() {
    String text = source.text().replaceAll("!.*", "");
    int end = text.lastIndexOf(';') + 1;
    for (Matcher option = OPTION.matcher(text).region(0, end); option.find(); ) {
      String name = option.group(1).toLowerCase(Locale.ROOT);
      if (!OPTIONS.contains(name)) {
        throw source.fault(0, "MPSolve's option " + option.group(1) + " is not read");
      }
      options.put(name, Strings.nullToEmpty(option.group(2)));
    }
    Splitter.on(CharMatcher.whitespace())
        .omitEmptyStrings()
        .split(text.substring(end))
        .forEach(words::add);
    if (end == 0) {
      String code = next().toLowerCase(Locale.ROOT);
      if (code.startsWith("u")) {
        throw source.fault(
            0, "a polynomial that MPSolve computes by a program has no coefficients to read");
      }
      options.put(code.charAt(1) == 'r' ? "real" : "complex", "");
      pairs = code.endsWith("q");
      options.put("precision", next());
      options.put("degree", next());
      if (code.startsWith("s")) {
        options.put("sparse", next());
      }
    }
  }

  private int index(String word, int most) {
    if (!word.matches("[0-9]{1,9}") || Integer.parseInt(word) > most) {
      throw source.fault(0, "a degree from 0 to " + most + " is needed, not '" + word + "'");
    }
    return Integer.parseInt(word);
  }

  private String number() {
    String number = pairs ? next() + "/" + next() : next();
    if (!number.matches("[-+.0-9/eE]++")) {
      throw source.fault(0, "a number is needed, not '" + number + "'");
    }
    return number;
  }

  private String next() {
    if (words.isEmpty()) {
      throw source.fault(source.text().length(), "a number is missing; is the file cut short?");
    }
    return words.remove();
  }
}
