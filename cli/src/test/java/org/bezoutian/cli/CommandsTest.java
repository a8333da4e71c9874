package org.bezoutian.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.bezoutian.algebra.Domain;
import org.bezoutian.cli.internal.commands.Commands;
import org.bezoutian.cli.internal.job.Command;
import org.bezoutian.numbers.Domains;
import org.bezoutian.symbolic.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each command on answers from the paper or worked from the definitions. */
class CommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bezout PAPER | matrix | [[28,24,20],[24,-24,-52],[20,-52,56]]
          bezout PAPER --strategy congruence --order ascending | matrix | [[56,-52,20],[-52,-24,24],[20,24,28]]
          bezout PAPER --over GF(7) | matrix | [[0,3,6],[3,4,4],[6,4,0]]
          bezout PAPER --over double | matrix | [[28.0,24.0,20.0],[24.0,-24.0,-52.0],[20.0,-52.0,56.0]]
          bezout -F 3 -G 4 | matrix | []
          confederate PAPER | matrix | [[555/16,-101/8,-59/16],[87/4,15/2,-7/4],[7,6,5]]
          confederate -F=x^2-3x+2 | matrix | [[3,-2],[1,0]]
          confederate -F a,b -G c,d | matrix | [[(-a*d + b*c)/b]]
          confederate -F a,b -G c,d | nonzero | [b]
          resultant PAPER | value | 46480
          resultant PAPER --over double-double | basis | newton
          resultant -F x+4 -G x^3 | value | -64
          resultant -F -t,1 -G -1,0,1 | value | t^2 - 1
          resultant -F x-i -G x+i --over complex | value | 0.0 + 2.0*i
          resultant -F x-1 -G x-2 --over GF(170141183460469231731687303715884105727) | value | 170141183460469231731687303715884105726
          discriminant -F a*x^2+b*x+c | value | -4*a*c + b^2
          subresultants PAPER | subresultants | [[46480],[484,312]]
          subresultants PAPER --index 1 --method bezout | subresultants | [[484,312]]
          subresultants -F x^5+x^3-1 -G x^3 --method confederate | principal | [1,0,0]
          subresultants -F x^2+1 -G x --cofactors | v | [[0,-1]]
          subresultants PAPER --delta 2 | polynomial | [484,312]
          subresultants -F x^2 -G x+1 -G x+3 --delta 1,1 | polynomial | [2]
          gcd -F x^6-1 -G x^4-1 -G x^2+2x+1 | polynomial | [1,1]
          real-roots -F (x^2-3)^2 | count | 2
          real-roots -F x^3-x --in 0,1 | count | 2
          roots -F x^2+4 | roots | [{re:0.0,im:-2.0,multiplicity:1,radius:0},{re:0.0,im:2.0,multiplicity:1,radius:0}]
          convert -F x^2 --to chebyshev | polynomial | [1/2,0,1/2]
          convert -F x^2 --to bernstein --to-interval -1,1 | polynomial | [1,-1,1]
          convert --basis lagrange --nodes 0,1,2 -F 0,1,4 --to newton --to-nodes 1,2 | polynomial | [1,3,1]
          convert --basis custom --members 1,2x+1 -F 1,1 --to monomial | polynomial | [2,2]
          interpolate --nodes 0,0,1 --values 1,0,2 | polynomial | [1,0,1]
          interpolate --nodes 0,1,-2 --values 0,1,4 --leja | nodes | [-2,1,0]
          interpolate --nodes 0,1,-2 --values 0,1,4 --leja | polynomial | [4,-1,1]
          """)
  void answers(String line, String key, String expected) throws IOException {
    JsonNode result = Run.of(line.replace("PAPER", Run.PAPER) + " --format json").json();
    assertEquals(expected, result.get(key).toString().replace("\"", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bezout --nodes 1 -F 1,2,3 -G 1 | too few nodes
          bezout -F 1/0 -G 1 | zero denominator
          bezout -F 1,2 | needs G
          bezout -F 1,2 -F 3 -G 1 | only once
          bezout PAPER -G 1 | G is given twice
          bezout PAPER --strategy fast | auto, preserving, congruence
          bezout PAPER --threads 0 | from 1 up
          bezout PAPER --case 2 | needs an @PATH
          bezout PAPER --frobnicate | --help
          bezout PAPER --over GF(15) | not a prime
          bezout -F 1/3,1 -G 1 --over GF(3) | vanishes modulo 3
          bezout -F 1e300,1e300 -G 1e300,-1e300 --over double --strategy preserving | exact arithmetic
          bezout -F t,1 -G 1 --over double | no parameters
          bezout --basis fourier -F 1 -G 1 | bernstein, chebyshev
          bezout --basis chebyshev -F 1,1,1 -G 1 --over GF(2) | degenerates
          bezout --basis lagrange --nodes 2,4/2,2.0 -F 1,2 -G 1 | repeated
          bezout --basis bernstein --interval 1,1 -F 1,2 -G 1 | empty
          bezout --basis custom --members 1,x^2 -F 1,2 -G 1 | not a graded basis
          bezout --basis custom --members 1,x -F 1,2 -G 1 --strategy preserving | no Bezout strategy
          bezout no-such-file.txt | no such file
          confederate -F 0 | zero polynomial
          discriminant -F 5 | constant
          gcd PAPER --over double | --over exact
          real-roots -F t,1 | rational numbers
          subresultants PAPER --index 2 | from 0 to 1
          subresultants PAPER --delta 4 | sum of at most
          convert -F 1,2 | --to
          interpolate --nodes 0,1 --values 1 | one value for each node
          bezoot | bezoot
          """)
  void refuses(String line, String cause) {
    Run.of(line.replace("PAPER", Run.PAPER)).assertRefused(cause);
  }

  static List<Command> commands() {
    return Commands.all();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("commands")
  void helpHasAnExampleThatRuns(Command command) {
    assertTrue(
        Run.of(command.word() + " --help")
            .text()
            .contains("Example:\n  bezoutian " + command.word()));
    assertFalse(
        Run.of(
                command.word()
                    + " "
                    + (command.word().equals("batch") ? "--help" : command.example()))
            .text()
            .isBlank());
  }

  @Test
  void completionIsAScript() {
    assertTrue(Run.of("completion").text().contains("complete -F"));
  }

  @Test
  void helpListsOnlyTheOptionsThatACommandUses() {
    String roots = Run.of("roots --help").text();
    assertFalse(roots.contains("-G") || roots.contains("--order"), roots);
    String bezout = Run.of("bezout --help").text();
    assertTrue(bezout.contains("-G=") && bezout.contains("--order"), bezout);
    assertEquals("2\n", Run.of("real-roots -F x^2-2 --order ascending").text());
  }

  @Test
  void listsTheBasesAndWhichHaveAStrategy() throws IOException {
    List<String> without =
        Run.of("bases --format json")
            .json()
            .get("bases")
            .valueStream()
            .filter(basis -> !basis.get("ownStrategy").asBoolean())
            .map(basis -> basis.get("name").asText())
            .toList();
    assertEquals(List.of("custom"), without);
  }

  @Test
  void timeGoesToStandardError() {
    Run run = Run.of("resultant --time --threads 1 " + Run.PAPER);
    assertEquals("46480\n", run.text());
    assertTrue(run.err().matches("compute: [0-9]+\\.[0-9] ms\\R"), run.err());
  }

  @Test
  void definitionsUseOnlyEarlierNamesAndEvaluateToTheResult() throws IOException {
    JsonNode result =
        Run.of("confederate --nodes -1,0,2 -F 1,2,t1,a -G 5,6,b --over unexpanded --format json")
            .json();
    Domain<BigFraction> q = Domains.rationals();
    Map<String, BigFraction> known =
        new HashMap<>(Map.of("t1", q.valueOf(3), "a", q.valueOf(4), "b", q.valueOf(7)));
    for (JsonNode step : result.get("definitions")) {
      assertFalse(known.containsKey(step.get(0).asText()));
      known.put(step.get(0).asText(), Expression.parse(step.get(1).asText()).evaluate(q, known));
    }
    assertEquals(
        BigFraction.of(555, 16),
        Expression.parse(result.at("/matrix/0/0").asText()).evaluate(q, known));
  }
}
