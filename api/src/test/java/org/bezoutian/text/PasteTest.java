package org.bezoutian.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.SyntaxException;
import org.bezoutian.algebra.Domain;
import org.bezoutian.numbers.Domains;
import org.bezoutian.numbers.GaussianRational;
import org.bezoutian.symbolic.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other systems print, with the meaning that their manuals give it. */
class PasteTest {
  private static final Domain<BigFraction> Q = Domains.rationals();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "    2\n-1 x + 2 x + 3",
        "2\n-1 x + 2 x + 3",
        "\r\n    2\r\n-1 x + 3\r\n",
        "     2\n-1 x + 3",
        "    3     2\n-4 x + 1 x - 2 x + 3",
        "2\n- t  + 3",
        "            2\n-1 + 2 x + x",
        "        2\n-(x + 1)",
        "    2\n-2*x ",
        "  2\nx\u2081  - 1",
        "   2\nx_1  - 1",
        "   2   x\n- x  + -\n       2",
        "     x\n-1 - -\n     2"
      })
  void refusesAFormulaThatIsDrawnOverSeveralLines(String text) {
    String message = assertThrows(SyntaxException.class, () -> Text.of(text)).getMessage();
    assertTrue(message.contains("exponents"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2\n - 3 x", " 2\n - 3*x\n", "1\n- 3 x + 1", "2\n - x\n - 2 x"})
  void readsASumWhoseFirstLineIsANumber(String text) {
    assertEquals("[2, -3]", Text.of(text).monomialCoefficients().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3-element Vector{Float64}:\n  0.5\n -2.0\n  3.0",
        "1.0e+03 *\n\n    0.0005   -0.0020    0.0030",
        "1\u00d73\n    0.5   -2    3",
        "1\u00d73 Matrix{Float64}:\n 0.5  -2.0  3.0",
        "1.0e+03 *\n\n  Columns 1 through 2\n\n 0.0005 -0.002\n\n  Column 3\n\n 0.003",
        "[1]  0.5 -2.0\n[3]  3.0",
        "1.0e-02 *\r\n 50\r\n -200\r\n 300"
      })
  void readsAListBelowItsHeading(String text) {
    assertTrue(Text.of(text).hasSeveralItems());
    assertEquals(
        List.of(BigFraction.of(1, 2), BigFraction.of(-2), BigFraction.of(3)),
        Text.of(text).list(Q));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3x\u00b2 \u2212 2x + 1/2",
        "0.5 - 2.0\u00b7x + 3.0\u00b7x\u00b2",
        "3*x.^2 - 2.*x + 1./2",
        "3 .* x .^ 2 - 2*x + 2\u207b\u00b9",
        "3 x^{2} - 2 x + \\frac{1}{2}",
        "$3\\,{x}^{2}-2\\cdot x+\\tfrac12$",
        "\\[ x\\left(3x - 2\\right) + \\frac{1}{2} \\]",
        "3*x^2 - 2*x + 1//2",
        "(sym) 3*x^2 - 2*x + 1/2",
        "3x^2 - 2x + 1/2 \\qquad (2.1)",
        "3x^2 + 1/2 = 2x",
        "3 x^2 == 2 x - 0.5`20.",
        "Eq(3*x**2, 2*x - Rational(1, 2))",
        "3*x^2 - 2*x + 5.000000000000000000 E-1",
        "3*x**2 - 2*x + S(1)/2",
        "f(x) = 3x^2 - 2x + .5",
        "p := 3*x^2 - 2*x + 1/2;",
        "f[x_] := 3 x^2 - 2 x + 1/2",
        "Poly(3*x**2 - 2*x + 1/2, x, domain='QQ')",
        "sp.Poly([3, -2, Rational(1, 2)], x)",
        "Polynomial([ 0.5, -2. ,  3. ], domain=[-1,  1], window=[-1,  1], symbol='x')",
        "Polynomial([1.5, 4, 3], domain=[0., 2.], window=[-1.,  1.])",
        "Polynomial(1//2 - 2*x + 3*x^2)",
        "Polynomial{Float64}([0.5, -2, 3], :x)",
        "Poly([1//2, -2, 3], :x)",
        "poly1d([ 3. , -2. ,  0.5])",
        "p = np.poly1d(np.array([3, -2, 0.5]))",
        "Pol([3, -2, 1/2])",
        "%12 = 3*x^2 - 2*x + 1/2",
        "Polrev([1/2, -2, 3]~, 'x)",
        "poly2sym([3 -2 0.5], x)",
        "PolynomialTools:-FromCoefficientList([1/2, -2, 3], x)",
        "FromCoefficientList([3, -2, 1/2], x, termorder = reverse)",
        "QQ['x']([1/2, -2, 3])",
        "Expand[x (3 x - 2) + 1/2]"
      })
  void readsAPolynomial(String text) {
    assertTrue(Text.of(text).isExpressionInX());
    assertEquals("[1/2, -2, 3]", Text.of(text).monomialCoefficients().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "array([ 0.5, -2. ,  3. ])",
        "np.array([0.5, -2, 3], dtype=float32)",
        "[np.float64(0.5), np.int64(-2), np.float64(3.0)]",
        "[Fraction(1, 2), -2, 3,]",
        "Rational{Int64}[1//2, -2//1, 3//1]",
        "Float64[0.5, -2.0, 3.0]",
        "[1/2, -2, 3]~",
        "[0.5 -2 3]'",
        "<1/2, -2, 3>",
        "vector([1/2, -2, 3])",
        "p = [0.5 -2 3];",
        "\\left( \\frac{1}{2},\\; -2,\\; 3 \\right)",
        "\\{\\frac12, -2, 3\\}"
      })
  void readsAList(String text) {
    assertFalse(Text.of(text).isExpressionInX());
    assertTrue(Text.of(text).hasSeveralItems());
    assertEquals("[1/2, -2, 3]", Text.of(text).list().toString());
  }

  @Test
  void readsIndexedNamesAndComplexNumbers() {
    Text names = Text.of("a[1], x_{2}, b\u2083, 2\\alpha, c[1,2]");
    assertEquals("[a_1, x_2, b_3, 2*alpha, c_1_2]", names.list().toString());
    assertEquals(Set.of("a_1", "x_2", "b_3", "alpha", "c_1_2"), names.names());
    assertEquals(
        List.of(GaussianRational.of(1, 2), GaussianRational.of(-1, 0)),
        Text.of("[ 1.+2.j -1.+0.j]").list(Domains.gaussianRationals()));
    assertEquals(
        "[0, x, 1]", Text.of("t(t + x)").withVariable("t").monomialCoefficients().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x^2 - sqrt(3) | must be rational
          x^2 - Sqrt[3] | must be rational
          x^2 - \\sqrt{3} | must be rational
          \\sin\\left(x\\right) | must be rational
          T(2, x) | write out its value
          a(x + 1) | if a is a factor
          Mod(1, 7)*x | GF(p)
          Poly(x**2 + 1, x, modulus=5) | finite field
          Poly([1, 2, 3]) | SymPy
          poly1d([1, 2, 3], True) | True
          poly1d([1, 2, 3], r=True) | argument r
          Chebyshev([1., 2.], domain=[0., 2.]) | basis chebyshev
          fromvalues([1, 2]) | not read
          y = x^2 - 2 | ==
          2\\frac{1}{2} x | add or multiply
          array([1, 2, ..., 9]) | left out
          2026/01/02 | date
          1, 2024-01-03 | date
          1/2/2026 | date
          02.01.2026 | date
          2-Jan | date
          Mar-04; 1 | date
          2024-01-03 00:00:00 | date
          """)
  void refusesWithTheTrueCause(String text, String cause) {
    SyntaxException e =
        assertThrows(
            SyntaxException.class,
            () -> {
              Text read = Text.of(text);
              List<Expression> unused =
                  read.isExpressionInX() ? read.monomialCoefficients() : read.list();
            });
    assertTrue(e.getMessage().contains(cause), e.getMessage());
  }

  @Property(seed = "15", tries = 3000)
  void everyListReadsBackInEveryStyle(@ForAll long seed) {
    Random random = new Random(seed);
    List<BigFraction> values = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    int kinds = 1 + random.nextInt(3);
    for (int count = 1 + random.nextInt(8); count > 0; count--) {
      int top = random.nextInt(-30, 31);
      int kind = random.nextInt(kinds);
      int bottom = kind == 0 ? 1 : kind == 1 ? random.nextInt(2, 13) : 100;
      values.add(BigFraction.of(top, bottom));
      texts.add(
          kind == 0
              ? "" + top
              : kind == 1 ? top + "/" + bottom : BigDecimal.valueOf(top, 2).toString());
    }
    for (String separator : List.of(",", ", ", " , ", " ", "\t", ";", "; ", "\n", ",\n")) {
      for (String form : List.of("%s", "[%s]", "{%s}", "(%s)", "[ %s ];", "array([%s])")) {
        String text = form.replace("%s", String.join(separator, texts));
        assertEquals(values, Text.of(text).list(Q), text);
      }
    }
  }

  @Test
  void substitutesAllAtOnce() {
    Substitution swap = Substitution.parse("a=b, b=a, c[1]=1/2");
    assertEquals(
        Expression.parse("(b^2 + 1/2)/(a - d)^2"),
        swap.in(Expression.parse("(a^2 + c_1)/(b - d)^2")));
    assertEquals(swap, Substitution.parse(swap.toString()));
    assertThrows(SyntaxException.class, () -> Substitution.parse("a=1, 2"));
  }
}
