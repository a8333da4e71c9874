package org.bezoutian.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Seeded polynomials go into a basis, are shown in some way, and come back through a pipe. */
class RoundTripSweepTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 20_000) / 200;
  private static final List<String> BASES =
      List.of(
          "monomial",
          "chebyshev",
          "chebyshev --to-interval -1/2,4",
          "chebyshev-u --to-interval 0,3",
          "legendre",
          "legendre --to-interval 1,2",
          "hermite",
          "laguerre",
          "bernstein",
          "bernstein --to-interval -1,2",
          "lagrange --to-nodes 0,1,3,-2,5,1/2,-7",
          "newton --to-nodes 1,0,2,2,-1/3,0",
          "custom --to-members 2,V+1,V^2-V,3V^3,V^4-1,-V^5+V/2");

  /** Coefficients as they print, over each domain. */
  private static final Map<String, List<String>> VALUES =
      ImmutableMap.of(
          "exact",
              List.of("0", "0", "1", "-1", "2", "-3/7", "1/2", "100000000000000000000001", "-12"),
          "exact ",
              List.of(
                  "0", "1", "-1", "a", "-a", "a + 1", "-1/2*b_1^2", "1/a", "E", "(a - 1)/(a + 2)"),
          "gaussian", List.of("0", "1", "-1", "i", "-i", "1/2 - 3*i", "-2 + i"),
          "GF(101)", List.of("0", "0", "1", "100", "2", "57"));

  private static <T> T any(List<T> list, Random random) {
    return list.get(random.nextInt(list.size()));
  }

  @Test
  void everyPolynomialComesBack() throws IOException {
    Random random = new Random(23);
    for (int run = 0; run < RUNS; run++) {
      String over = any(List.copyOf(VALUES.keySet()), random);
      List<String> coefficients = new ArrayList<>();
      for (int n = random.nextInt(6); coefficients.size() <= n; ) {
        coefficients.add(any(VALUES.get(over), random));
      }
      String variable = any(List.of("x", "x", "s", "lambda", "y_2"), random);
      String show = any(List.of("coefficients", "highest-first", "powers", "basis"), random);
      String first =
          "convert --format json --over %s --variable %s --show %s --to %s"
              .formatted(over, variable, show, any(BASES, random).replace("V", variable));
      String saved = Run.of(first + " -F", coefficients.toString()).text();
      String source = any(List.of("-", "-F @-"), random);
      JsonNode back =
          Run.withInput(saved.getBytes(UTF_8), "convert --to monomial --format json " + source)
              .json();
      while (coefficients.size() > 1 && Iterables.getLast(coefficients).equals("0")) {
        coefficients.remove(coefficients.size() - 1);
      }
      assertEquals(
          List.of(coefficients, variable, over.strip()),
          List.of(
              ImmutableList.copyOf(back.get("polynomial")).stream().map(JsonNode::asText).toList(),
              back.path("variable").asText("x"),
              back.get("over").asText()),
          first + "\n" + saved);
    }
  }
}
