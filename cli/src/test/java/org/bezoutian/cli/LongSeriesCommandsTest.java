package org.bezoutian.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on series of a high degree. */
class LongSeriesCommandsTest {
  @TempDir Path folder;

  /** The roots of T_n are less than a pixel apart, so every three columns need a mark. */
  @Test
  void aPlotOfAThousandRootsIsSmallAndMarksThemAll() throws IOException {
    Path file = folder.resolve("plot.svg");
    assertEquals(
        "1000",
        Run.of("real-roots --basis chebyshev --in -1,1 -F " + "0,".repeat(1000) + "1 --plot", file)
            .text()
            .strip());
    String svg = Files.readString(file);
    assertTrue(svg.length() < 50_000, () -> svg.length() + " characters");
    double[] marks =
        Pattern.compile("<circle cx=\"([0-9.]+)\" cy=\"289.0\"")
            .matcher(svg)
            .results()
            .mapToDouble(m -> Double.parseDouble(m.group(1)))
            .sorted()
            .toArray();
    assertEquals(600 / 1.04, marks[marks.length - 1] - marks[0], 3);
    IntStream.range(1, marks.length).forEach(i -> assertTrue(marks[i] - marks[i - 1] < 4.4));
  }

  /** T_9(x) = y meets y = 0 at the cosines of odd multiples of 10°. */
  @Test
  void solveTakesTwoTablesInABox() throws IOException {
    JsonNode solutions =
        Run.of(
                "solve --basis chebyshev --in 0,1,-1,0 --format json -F [[0,-1]"
                    + ",[0]".repeat(8)
                    + ",[1]] -G [[0,1],[0]]")
            .json()
            .get("solutions");
    assertEquals(5, solutions.size());
    for (int k = 0; k < 5; k++) {
      assertEquals(
          Math.sin(Math.PI * k / 9), solutions.get(k).get("x").get("value").asDouble(), 1e-15);
      assertEquals("0", solutions.get(k).get("y").get("value").asText());
    }
  }

  @Test
  void fitTakesWeights() throws IOException {
    assertEquals(
        2,
        Run.of("fit --nodes 0,1 --values 1,11 --weights 3,1 --degree 0 --format json")
            .json()
            .get("polynomial")
            .get(0)
            .asDouble(),
        1e-15);
    Run.of("fit --nodes 0,1 --values 1,11 --weights 3 --degree 0")
        .assertRefused("one weight for each node");
  }
}
