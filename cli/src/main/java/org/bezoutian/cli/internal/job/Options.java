package org.bezoutian.cli.internal.job;

import com.google.common.collect.ImmutableList;

/** The options that several commands share. One that a single command takes stands in its class. */
public final class Options {
  public static final Option F =
      Option.of(
              "-F",
              "POLYNOMIAL",
              "Coefficients from index 0, an expression in x, @PATH, or @- for standard input.")
          .alsoKey();
  public static final Option G =
      Option.of("-G", "POLYNOMIAL", "As -F; it may use F', F'' and F(x + h), and may repeat.")
          .repeating()
          .alsoKey();
  public static final Option BASIS =
      Option.of("--basis", "NAME", "The default is newton with nodes, and otherwise monomial.")
          .alsoKey();
  public static final Option NODES =
      Option.of("--nodes", "LIST", "The nodes of a Newton or Lagrange basis.").alsoKey();
  public static final Option INTERVAL =
      Option.of("--interval", "A,B", "The interval of a Bernstein, Chebyshev or Legendre basis.")
          .alsoKey();
  public static final Option MEMBERS =
      Option.of("--members", "POLYNOMIALS", "The members of a custom basis.").alsoKey();
  public static final Option PARAMETER =
      Option.of("--parameter", "NAME=LIST", "A parameter of a plugin's basis; may repeat.")
          .repeating();
  public static final Option OVER =
      Option.of(
              "--over",
              "DOMAIN",
              "exact (the default), gaussian, GF(p), Q(sqrt(2)), double, double-double, complex or"
                  + " unexpanded.")
          .alsoKey();
  public static final Option VARIABLE =
      Option.of("--variable", "NAME", "The default is x, or the only name that occurs.").alsoKey();
  public static final Option HIGHEST_FIRST =
      Option.flag(
              "--highest-first", "Lists of coefficients start at the highest index, as in MATLAB.")
          .alsoKey();
  public static final Option AS_DOUBLES =
      Option.flag("--as-doubles", "Each decimal stands for the double nearest to it.").alsoKey();
  public static final Option ZEROS =
      Option.flag("--zeros", "Takes the numerator of a fraction in the variable.");
  public static final Option POLES =
      Option.flag("--poles", "Takes the denominator of a fraction in the variable.");
  public static final Option SHOW =
      Option.of(
          "--show",
          "coefficients|highest-first|powers|basis",
          "Each polynomial as a list, or as a formula in powers or in the members of its basis.");
  public static final Option AT =
      Option.of("--at", "NAME=VALUE,...", "Gives parameters these values first.").alsoKey();
  public static final Option VALUES =
      Option.of("--values", "LIST", "One value for each node.").alsoKey();
  public static final Option LEJA =
      Option.flag("--leja", "Puts the nodes of the result in Leja order, for floating point.");
  public static final Option CASE =
      Option.of("--case", "K", "Picks the K-th list, from 1, of each @PATH that holds several.");
  public static final Option FULL =
      Option.flag("--full", "Prints even a huge result on a terminal.");
  public static final Option FORMAT =
      Option.of(
          "--format", "text|json|csv|latex|maple|mathematica|sympy|gp", "The default is text.");
  public static final Option ORDER =
      Option.of("--order", "descending|ascending", "The order of a matrix's rows and columns.");
  public static final Option OUTPUT =
      Option.of("--output", "FILE", "Replaces the file once the result is complete.");
  public static final Option PLUGIN =
      Option.of(
              "--plugin",
              "JAR",
              "Adds the bases of a jar or a folder, or what they need; may repeat.")
          .repeating();
  public static final Option THREADS = Option.of("--threads", "N", "The default is all cores.");
  public static final Option TIME =
      Option.flag("--time", "Prints the time of the computation to standard error.");
  public static final Option QUIET =
      Option.flag("--quiet", "Prints no warnings, and does not say what was read.");

  /** Those that pick a basis. */
  public static final ImmutableList<Option> OF_A_BASIS =
      ImmutableList.of(BASIS, NODES, INTERVAL, MEMBERS, PARAMETER);

  /** Those of every command that computes. */
  public static final ImmutableList<Option> OF_A_RUN =
      ImmutableList.of(FORMAT, OUTPUT, PLUGIN, THREADS, TIME, QUIET, ORDER, SHOW);

  private Options() {}
}
