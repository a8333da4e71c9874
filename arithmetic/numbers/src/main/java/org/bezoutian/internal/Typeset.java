package org.bezoutian.internal;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The signs and names of typeset text and of other systems, for the parsers. */
public final class Typeset {
  /** Stands where a command of LaTeX was. It is white space that does not separate items. */
  public static final char FILLER = '\u2063';

  /** The raised digits, in order. */
  public static final String SUPERSCRIPTS =
      "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";

  /** The functions that people paste, none of which gives a rational number. */
  private static final Pattern FUNCTION =
      Pattern.compile(
          "(?i)sqrt|cbrt|root|exp|ln|log(2|10)?|abs|(a|arc)?(sin|cos|tan|cot|sec|csc)h?");

  /** A backslash is dropped from a Greek letter, and the other commands here are only layout. */
  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\(?:(cdot|times)|left|right|[bB]igg?[lr]?|q?quad|math(?:rm|it)|displaystyle)(?![a-zA-Z])|\\\\[,;:!"
              + " ]|\\\\[\\[(](?![A-Z][a-z]+])|\\\\[\\])]|\\$(?<![\\w$]\\$(?=\\w))"
              + "|\\\\(?=[{}]|(?i:(?:var)?(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa"
              + "|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega))(?![a-zA-Z]))");

  /** PARI/GP prints a space before the exponent of a decimal. */
  private static final Pattern SPACED_EXPONENT =
      Pattern.compile("((?<=(?<![\\p{L}_])[0-9])\\.[0-9]*+) (?=E-?[0-9])");

  /** A number in base 16, with the groups of its whole part, its fraction and its power of two. */
  public static final Pattern HEXADECIMAL =
      Pattern.compile(
          "0[xX](\\p{XDigit}++)(?:\\.(\\p{XDigit}*+))?+(?:[pP]([-+]?[0-9]++))?+(?![\\p{L}0-9_])");

  private static final Pattern INDEX =
      Pattern.compile(
          "(?<=_)\\{([\\p{L}0-9, ]++)}|\\[([0-9]++(?:, ?[0-9]++)?)]|([\u2080-\u2089]++)");

  /**
   * A name in a text.
   *
   * @param end the index after it
   */
  public record Name(String name, int end) {}

  private Typeset() {}

  /** The text with typeset signs and spaces as plain ones, each at the same index. */
  public static String plain(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] =
          switch (chars[i]) {
            case '\u2212', '\u2013', '\u2010', '\u2011' -> '-';
            case '\u00d7', '\u00b7', '\u22c5', '\u2217' -> '*';
            case '\u00f7', '\u2044' -> '/';
            case '\u00a0', '\u2007', '\u2009', '\u202f', '\u3000' -> ' ';
            case '.' -> isElementwise(text, i) ? FILLER : '.';
            // The digits and signs of East Asian keyboards.
            default ->
                chars[i] >= '\uff0b' && chars[i] <= '\uff19'
                    ? (char) (chars[i] - '\uff10' + '0')
                    : chars[i];
          };
    }
    if (text.indexOf('\\') >= 0 || text.indexOf('$') >= 0) {
      for (Matcher command = LATEX.matcher(text); command.find(); ) {
        Arrays.fill(chars, command.start(), command.end(), FILLER);
        chars[command.start()] = command.group(1) == null ? FILLER : '*';
      }
    }
    String plain = new String(chars);
    return text.contains(" E") ? SPACED_EXPONENT.matcher(plain).replaceAll("$10") : plain;
  }

  /** Whether the point is that of MATLAB's {@code .^}, {@code .*} or {@code ./}. */
  private static boolean isElementwise(String text, int point) {
    return point > 0
        && point + 1 < text.length()
        && "^*/".indexOf(text.charAt(point + 1)) >= 0
        && !isInNumber(text, point - 1);
  }

  /** Whether digits end at the index that are a whole number, and not part of a name or decimal. */
  private static boolean isInNumber(String text, int last) {
    int i = last;
    while (i >= 0 && Character.isDigit(text.charAt(i))) {
      i--;
    }
    return i < last && (i < 0 || !(isNamePart(text.charAt(i)) || text.charAt(i) == '.'));
  }

  /** The end of a hexadecimal number that starts at the index, or −1. */
  public static int hexadecimalEnd(String text, int start) {
    if (!text.regionMatches(true, start, "0x", 0, 2)) {
      return -1;
    }
    Matcher number = HEXADECIMAL.matcher(text).region(start, text.length());
    return number.lookingAt() ? number.end() : -1;
  }

  /** Whether the character is white space, or stands for a command of layout. */
  public static boolean isBlank(char c) {
    return Character.isWhitespace(c) || c == FILLER;
  }

  /** Whether the name is that of a well-known function. */
  public static boolean isFunction(String name) {
    return FUNCTION.matcher(name).matches();
  }

  /** Whether a name may go on with the character. */
  public static boolean isNamePart(char c) {
    return Character.isLetter(c) || (c >= '0' && c <= '9') || c == '_';
  }

  /** The name that starts at a letter. An index, as in a[1], a_{1} or a₁, gives a_1. */
  public static Name name(String text, int start) {
    int end = start;
    while (end < text.length() && isNamePart(text.charAt(end))) {
      end++;
    }
    String name = text.substring(start, end);
    char next = end < text.length() ? text.charAt(end) : ' ';
    // Mathematica's functions take square brackets, and start with a capital.
    boolean call = next == '[' && (isFunction(name) || name.matches("N|\\p{Lu}.+"));
    if (call || (next != '[' && next != '{' && next < '\u2080')) {
      return new Name(name, end);
    }
    Matcher index = INDEX.matcher(text).region(end, text.length()).useTransparentBounds(true);
    if (!index.lookingAt()) {
      return new Name(name, end);
    }
    StringBuilder indexed = new StringBuilder(name.endsWith("_") ? name : name + "_");
    for (char c : index.group().toCharArray()) {
      if (c >= '\u2080' && c <= '\u2089') {
        indexed.append(c - '\u2080');
      } else if (c == ',' || isNamePart(c)) {
        indexed.append(c == ',' ? '_' : c);
      }
    }
    return new Name(indexed.toString(), index.end());
  }
}
