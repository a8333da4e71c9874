package org.bezoutian.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code stability}, {@code real-roots --where} and {@code --cases --factor}. */
class StabilityCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -F (s^2+1)^2*(s+1)*(s^2-4)                                | 2 4 1
          -F (z+1)*(2z-1)*(z-2) --region disc                       | 1 1 1
          -F (z+1)*(2z-1)*(z-2) --region disc --boundary 2          | 2 1 0
          -F (s+1)*(s+2)*(s+3) --boundary -2 --basis legendre       | 1 1 1
          -F (s-i)*(s+1+i)                                          | 1 1 0
          -F 7                                                      | 0 0 0
          -F (s^2+sqrt(2)*s+1)*(s^2+sqrt(3))*(s-2^(1/3))            | 2 2 1
          -F (z^2-sqrt(2)*z+1)*(z+1)*(z+1-sqrt(2)) --region disc    | 1 3 0
          """)
  void counts(String problem, String counts) throws IOException {
    JsonNode json = Run.of("stability --format json " + problem).json();
    assertEquals(counts, json.get("inside") + " " + json.get("on") + " " + json.get("outside"));
    assertEquals(counts.endsWith("0 0"), json.get("stable").booleanValue());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s^3+a*s^2+b*s+c               | a > 0, c > 0 and a*b - c > 0
          (s^2+a*s+b)*(s+c)^2           | c > 0, a > 0 and b > 0
          s^2+(a^2+a+1)*b*s+c*(b+1)     | b > 0 and c > 0
          s^2+a^2*s+b*c                 | a != 0 and b*c > 0
          s^2+(a-1)*(b+1)*s+c           | c > 0 and (a - 1)*(b + 1) > 0
          s^3+a*s^2+b*c                 | no values
          """)
  void conditions(String f, String expected) {
    assertEquals("stable for " + expected + "\n", Run.of("stability -F " + f).text());
  }

  @Test
  void aGainInJson() throws IOException {
    JsonNode json = Run.of("stability -F 1+k/(s*(s+1)*(s+5))=0 --format json --digits 5").json();
    assertEquals("[false,false,true,false,false]", json.get("stable").toString());
    assertEquals("30", json.at("/breaks/1/low").asText());
    assertEquals("2.2361", json.at("/crossings/1/frequency").asText());
  }

  @Test
  void theRegionIsFilledJustWhereItIsStable() throws IOException {
    Path svg = folder.resolve("region.svg");
    Run.of("stability -F z^2+a*z+b --region disc --in -3,3,-2,2 --plot " + svg).text();
    Matcher filled =
        Pattern.compile("<path d=\"([^\"]*)\" fill=\"#").matcher(Files.readString(svg));
    assertTrue(filled.find());
    double area = 0;
    for (String strip : Splitter.on('M').omitEmptyStrings().split(filled.group(1))) {
      double[] c =
          Splitter.onPattern("[L ]")
              .splitToStream(strip)
              .mapToDouble(Double::parseDouble)
              .toArray();
      area += (c[2] - c[0]) * (c[3] - c[5]);
    }
    // The triangle with the corners (0, -1) and (±2, 1) is a sixth of the frame.
    assertEquals(600 * 450 / 6.0, area, 200);
  }

  @Test
  void theLocusMarksItsCrossings() throws IOException {
    Path svg = folder.resolve("locus.svg");
    Run.of("stability -F s^3+6s^2+5s+k --plot " + svg).text();
    String picture = Files.readString(svg);
    assertTrue(picture.contains("Stable for 0 &#60; k &#60; 30") && picture.contains(">k = 30<"));
    assertEquals(3 + 1, Pattern.compile("<circle").matcher(picture).results().count());
  }

  @Test
  void refusals() {
    Run.of("stability -F 0").assertRefused("zero polynomial");
    Run.of("stability -F x+1 --region right").assertRefused("left or disc");
    Run.of("stability -F x+1 --region disc --boundary -1").assertRefused("--boundary", "positive");
    Run.of("stability -F x+1 --over GF(7)").assertRefused("GF(7)");
    Run.of("stability -F x+k --in 0,1").assertRefused("--plot");
    Run.of("stability -F x+a+b+c --plot " + folder.resolve("a.svg"))
        .assertRefused("two parameters");
    Run.of("real-roots -F x --where x").assertRefused("compares");
    Run.of("real-roots -F x --where x>t").assertRefused("parameter t");
    Run.of("real-roots -F x-t --cases --where x>0").assertRefused("--cases");
    Run.of("gcd -F x -G x --factor").assertRefused("--cases");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2>2 | 2
          x^2>=2 | 4
          x^2==2 | 2
          x^2!=2 | 3
          -2<x<=0 | 3
          1/x<1 | 4
          x>0&&x^4<4+1e-90 | 1
          F'<0 | 2
          x>=sqrt(2) | 2
          (x-sqrt(3))^2/(x+sqrt(2))<=0 | 2
          x>=0 --where x^2<c --at c=3 | 2
          """)
  void rootsWhereAConditionHolds(String condition, String count) {
    assertEquals(
        new Run(0, count + "\n", ""),
        Run.of("real-roots -F x*(x^2-2)*(x^2-3) --where " + condition));
  }

  @Test
  void factoredCases() throws IOException {
    // Where 2t^3 = -1, the common root is 1/t.
    assertEquals(
        "[\"-1\",\"t\"]",
        Run.of("gcd --cases --factor -F x^3+t*x+1 -G x^2+t^2*x+t --format json")
            .json()
            .at("/cases/1/polynomial")
            .toString());
    assertEquals(
        "a*(a - b^2)",
        Run.of("square-free --cases --factor -F (x^2-a)*(x-b) --format json")
            .json()
            .at("/conditions/0")
            .asText());
  }
}
