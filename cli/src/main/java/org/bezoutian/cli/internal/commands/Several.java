package org.bezoutian.cli.internal.commands;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bezoutian.algebra.Domain;
import org.bezoutian.basis.Basis;
import org.bezoutian.cli.internal.input.Value;
import org.bezoutian.cli.internal.job.Answer;
import org.bezoutian.cli.internal.job.Names;
import org.bezoutian.cli.internal.job.Option;
import org.bezoutian.cli.internal.job.Options;
import org.bezoutian.cli.internal.job.Over;
import org.bezoutian.cli.internal.job.Request;
import org.bezoutian.cli.internal.job.WrittenBasis;
import org.bezoutian.cli.internal.output.Cell;
import org.bezoutian.cli.internal.output.Field;
import org.bezoutian.cli.internal.output.Format;
import org.bezoutian.resultant.TensorPolynomial;
import org.bezoutian.symbolic.Expression;
import org.bezoutian.symbolic.ExpressionReader;
import org.bezoutian.symbolic.NamedRoot;
import org.jspecify.annotations.Nullable;

/** The polynomials of a command in several variables, as they were read. */
final class Several {
  static final Option VARIABLES =
      Option.of(
              "--variables",
              "X,Y,...",
              "The variables, of F and of each G, or of one list of formulas.")
          .alsoKey();

  static final Option F =
      Option.of(
              "-F",
              "POLYNOMIAL",
              "A formula or an equation, nested lists of coefficients, a list of formulas, or"
                  + " @PATH.")
          .alsoKey();

  static final Option G =
      Option.of("-G", "POLYNOMIAL", "One more; may repeat.").repeating().alsoKey();

  private static final Pattern ROOT =
      Pattern.compile("qrt|cbrt|root|[\u221a\u221b]|(?:\\^|\\*\\*)\\s*+(?:[({]|[0-9]*+\\.)");

  final List<String> variables;
  private final Request input;

  private final WrittenBasis basis;

  /** A polynomial as an expression or nested lists of them, and where it was written. */
  private record Written(Value place, Object content) {}

  private final List<Written> written = new ArrayList<>();

  private final Set<String> names = new TreeSet<>();

  /** Made on demand and once, since it may build a number field. */
  private @Nullable Over over;

  /** Unless the variables are stated, they are all the names. */
  Several(Request input, List<Value> given) {
    this.input = input;

    variables = stated(input).orElseGet(() -> namesOf(given));
    for (String name : variables) {
      if (input.at().containsKey(name)) {
        throw input.require(Options.AT).fault(name + " is a variable, and takes no value");
      }
    }
    basis = input.basis();
    for (Value value : given) {
      Object content = value.isList() ? lists(value, variables.size()) : named(value.expression());
      written.add(new Written(value, content));
    }
    Names.check(names, input);
    if (given.stream().noneMatch(Value::isList)) {
      variables.stream()
          .filter(name -> !names.contains(name))
          .forEach(name -> input.warn("the variable " + name + " does not occur"));
    }
    names.removeAll(Set.copyOf(variables));
    basis.lists().forEach(list -> list.coefficients().forEach(this::named));
  }

  Several(Request input) {
    this(input, given(input));
  }

  /** Whether there are algebraic numbers; most texts are not read for that. */
  static boolean hasRoots(Request input, List<Value> given) {
    return Stream.of(given, input.all(Options.AT), input.problem().basisParameters().values())
            .flatMap(Collection::stream)
            .anyMatch(value -> ROOT.matcher(value.text()).find())
        && given.stream().allMatch(value -> !value.isList() || stated(input).isPresent())
        && new Several(input, given).names.stream().anyMatch(NamedRoot::isName);
  }

  /** F and each G, or the items of F if it is a list of formulas. */
  static List<Value> given(Request input) {
    List<Value> values = new ArrayList<>();
    for (Value value : Iterables.concat(List.of(Curves.only(input, F)), input.all(G))) {
      Value whole = input.whole(value);
      boolean listsFormulas =
          (whole.isList() || whole.text().contains("["))
              && (values.isEmpty() ? input.all(G).isEmpty() : whole.hasCells())
              && whole.saved().isEmpty()
              && whole.items().stream()
                  .anyMatch(
                      item ->
                          !item.names().isEmpty() && !item.text().strip().matches("(?s)[\\[{].*"));
      values.addAll(listsFormulas ? whole.items() : List.of(input.asFormula(whole)));
    }
    return values;
  }

  static Optional<List<String>> stated(Request input) {
    return input
        .find(VARIABLES)
        .map(
            value -> {
              List<String> names = value.items().stream().map(Value::word).toList();
              if (!names.stream().allMatch(name -> name.matches("\\p{L}[\\p{L}0-9_]*"))
                  || Set.copyOf(names).size() < names.size()) {
                throw value.fault("different names are needed, as in x,y,z");
              }
              return names;
            });
  }

  /**
   * A file may state variables for other commands; they count here if there are polynomials enough.
   */
  static boolean isWanted(Request input) {
    return input.arguments().has(VARIABLES)
        || (input.find(VARIABLES).isPresent()
            && input.find(F).isPresent()
            && given(input).size() > 2);
  }

  private static List<String> namesOf(List<Value> given) {
    Set<String> names = new TreeSet<>();
    for (Value value : given) {
      if (value.isList()) {
        throw value.fault(
            "lists of coefficients need the names of their variables; give --variables");
      }
      names.addAll(value.expression().parameters());
    }
    return names.stream().filter(name -> !NamedRoot.isName(name)).toList();
  }

  private Expression named(Expression value) {
    names.addAll(value.parameters());
    return value;
  }

  private List<?> lists(Value value, int depth) {
    if (depth > 1) {
      if (!value.items().stream().allMatch(Value::isList)) {
        throw value.fault(
            "in " + variables.size() + " variables, the coefficients are lists that nest so deep");
      }
      return value.items().stream().map(item -> lists(item, depth - 1)).toList();
    }
    List<Expression> numbers = value.numbers();
    if (numbers.stream().anyMatch(c -> !Collections.disjoint(c.parameters(), variables))) {
      throw value.fault("a variable cannot be in a list of coefficients");
    }
    return numbers.stream().map(this::named).toList();
  }

  /** The domain that the problem asks for. */
  Over over() {
    over = over == null ? input.over(names) : over;
    return over;
  }

  /** The domain that holds the numbers as they were typed. */
  Domain<?> exactDomain() {
    return over().exactDomain(names);
  }

  /** In the problem's basis. */
  <T> List<TensorPolynomial<T>> in(Domain<T> domain) {
    Basis<T> own = basis.over(domain);
    return written.stream().map(p -> in(own, p)).toList();
  }

  /** With the formulas in monomials, and the lists converted to those. */
  <T> List<TensorPolynomial<T>> inMonomials(Domain<T> domain) {
    Basis<T> powers = input.basis(Optional.empty(), Map.of()).over(domain);
    return written.stream()
        .map(
            p ->
                in(p.content instanceof Expression ? powers : basis.over(domain), p)
                    .convert(powers))
        .toList();
  }

  private <T> TensorPolynomial<T> in(Basis<T> own, Written p) {
    return p.place.located(
        () ->
            p.content instanceof Expression formula
                ? TensorPolynomial.ofFormula(own, formula, variables)
                : TensorPolynomial.ofLists(own, (List<?>) p.content));
  }

  List<Expression> formulas() {
    return written.stream().map(this::formula).toList();
  }

  private Expression formula(Written p) {
    ExpressionReader reader = ExpressionReader.exact().withRoots();
    return p.content instanceof Expression formula
        ? formula
        : reader.parse(in(basis.over(over().domain()), p).toFormula(variables));
  }

  /** An empty answer that names the variables. */
  <T> Answer<T> answer(Domain<T> domain) {
    Answer<T> answer = new Answer<>(input, domain);
    answer.over(over());
    return answer;
  }

  WrittenBasis basis() {
    return basis;
  }

  /** The part {@code variables}. */
  static Field field(List<String> variables) {
    return Field.of(VARIABLES.key(), Cell.list(variables, Cell::words)).onlyIn(Format.JSON);
  }
}
