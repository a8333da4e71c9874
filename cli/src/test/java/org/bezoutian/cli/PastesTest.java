package org.bezoutian.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.bezoutian.numbers.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What other systems print, each against the same problem typed plainly. */
class PastesTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("input"), text.replace("\\n", "\n"));
  }

  private static void assertWarns(Run run, String... parts) {
    for (String part : parts) {
      assertTrue(run.status() == 0 && run.err().contains(part), run.err());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x - 2.5 E-20                        | x-2.5e-20
          [1 // 4, 1]                         | x+1/4
          x - 1 // 4 + 1                      | x+3/4
          x - 0x1.8p1                         | x-3
          x-0x10                              | x-16
          0x1p-1 -0x1.8p1                     | 1/2-3x
          [1] 1+2i -3+1i 1+0i                 | 1+2i,-3+i,1
          1 + 2i  -3 + 1i   1 + 0i            | 1+2i,-3+i,1
          [ 1.+2.j -3. +1.j  1.+0.j]          | 1+2i,-3+i,1
          1 + 2im\\n -3 + 1im\\n 1 + 0im      | 1+2i,-3+i,1
          1+2i\\n-3\\n1                       | 1+2i,-3,1
          c(1, -3, 2)                         | 1,-3,2
          p <- c(1, -3, 2)                    | 1,-3,2
          new double[] {1, -3, 2}             | 1,-3,2
          double[] p = {1, -3, 2};            | 1,-3,2
          poly([1 2 3])                       | x^3-6x^2+11x-6
          np.poly([1, -2])                    | x^2+x-2
          f = @(x) x.^2-2                     | x^2-2
          lambda x: x**2 - 2                  | x^2-2
          x -> x^2 - 2                        | x^2-2
          1+2/(x*(x+1))=0                     | x^2+x+2
          Degree=2;\\nRational;\\n! note\\n-1/2 0\\n0 1\\n1 0 | x^2+i*x-1/2
          srq\\n0\\n2\\n2\\n0 -1 4\\n2 1 1    | x^2-1/4
          Degree=2;\\nChebyshev;Real;\\n0 0 1 | 2x^2-1
          """)
  void polynomials(String paste, String plain) throws IOException {
    assertEquals(Run.of("roots -F " + plain).text(), Run.of("roots -F @" + file(paste)).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          M0,0 C1,2 2,2 3,0
          M 0 0c1 2 2 2 3-0
          <path d="M0,0 C1,2 2,2 3,0" fill="none"/>
          0,0,1,2,2,2,3,0
          0,0 1,2 2,2 3,0
          0 0\\n1 2\\n2 2\\n3 0
          [{x:0,y:0},{x:1,y:2},{y:2,x:2},{x:3,y:0}]
          [{"x":0,"y":0},{"x":1,"y":2},{"x":2,"y":2},{"x":3,"y":0}]
          [0, 1+2j, 2+2j, 3]
          [[0,1,2,3],[0,2,2,0]]
          x,y\\n0,0\\n1,2\\n2,2\\n3,0
          A curve\\nname;Y;X\\na;0;0\\nb;2,0;1\\nc;2;2\\nd;0;3
          """)
  void curves(String paste) throws IOException {
    assertEquals(
        Run.of("implicitize -F [[0,0],[1,2],[2,2],[3,0]]").text(),
        Run.of("implicitize -F @" + file(paste)).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,voltage\\n0,1\\n1,2.5\\n2,7
          0,1\\n1,2.5\\n2,7
          t,f\\n0,1\\n1,2.5\\n2,7
          Run 3 of the sensor\\n\\ntime;voltage\\ns;V\\n0;1\\n1;2,5\\n2;7
          x,y\\n[s],[mV]\\n0,1\\n1,2.5\\n2,7
          voltage,time\\n1,0\\n2.5,1\\n7,2
          ,time,voltage\\n0,0,1\\n1,1,2.5\\n2,2,7
          0   1\\n 1 2.5\\n2 7
          Values,\\ntime,voltage\\n0,1\\n1,2.5\\n2,7
          Values,\\nx,y\\n0,1\\n1,2.5\\n2,7
          """)
  void tables(String table) throws IOException {
    for (String command : List.of("interpolate ", "fit --degree 1 ")) {
      assertEquals(
          Run.of(command + "--nodes 0,1,2 --values 1,2.5,7").text(),
          Run.of(command, file(table)).text());
    }
  }

  @Test
  void aDamagedRowIsNoHeading() throws IOException {
    Run.of("implicitize -F @" + file("x,y\n0,0\n1,\n2,1")).assertRefused("line 3", "y is empty");
    Run.of("interpolate", file("t,v\n0,?\n1,2\n2,3")).assertRefused("line 2");
    Run.of("interpolate", file("0,1,5\n1,2,5")).assertRefused("3 columns");
    Run.of("implicitize -F @" + file("x,y\n0,0\n1,(2)\n2,0")).assertRefused("accounting");
    Run.of("implicitize -F @" + file("0,0\n1,(2)\n2,0")).assertRefused("line 2");
    Run.of("implicitize -F @" + file("0,0\n1\n2,0,5")).assertRefused("in pairs");
  }

  @Test
  void systems() throws IOException {
    String plain = Run.of("solve -F x^2+y^2-1 -G x-y").text();
    assertEquals(plain, Run.of("solve -F", "@(x,y) x.^2+y.^2-1", "-G", "lambda x,y: x-y").text());
    assertEquals(plain, Run.of("solve -F", "[x^2+y^2-1, x-y]").text());
    assertEquals(plain, Run.of("solve -F", "{x^2 + y^2 == 1, x == y}").text());
    assertEquals(plain, Run.of("solve", file("x, y\n0\nx^2+y^2\n-1,\nx-y\n")).text());
    Run.of("solve", file("x, y\n7\nx^2+y^2-1,\nx-y\n")).assertRefused("characteristic");
    assertEquals("-1\n", Run.of("resultant -F", "[x^2-2, x-1]").text());
  }

  @Test
  void whatCanBeReadInTwoWaysNamesBoth() throws IOException {
    Path rows = file("1,2,3\n4,5,6\n");
    assertWarns(Run.of("roots -F @" + rows), "one list", "--case");
    assertEquals(Run.of("roots -F 4,5,6"), Run.of("roots --case 2 -F @" + rows));
    String axes = "intersect -F [[0,2,4],[0,4,1]] -G [[0,2,4],[3,0,3]]";
    assertWarns(Run.of(axes), "weight", "--by-axis");
    assertTrue(Run.of(axes + " --by-axis").text().startsWith("count: 2"));
    assertWarns(Run.of("implicitize -F [[0,0,1],[1,2,5],[2,0,9]]"), "weight", "not as z");
    assertWarns(Run.of("gcd --highest-first -F 1,5,6 -G 1,3,2"), "--show highest-first");
    assertWarns(Run.of("roots -F x-2^3^2"), "a^(3^2)", "MATLAB");
    assertWarns(Run.of("resultant -F x^2-2 -G x+F"), "F(x)");
    assertTrue(Run.of("resultant -F a -G b").text().endsWith("\n1\n"));
    Run.of("resultant -G 1,1 -F", "[1] NA 1 2").assertRefused("missing value");
  }

  @Test
  void aToleranceThatHidesAnUnstableRootIsRemarked() {
    assertWarns(
        Run.of("gcd --tolerance 1e-3 -F (s+0.001)*(s+3) -G (s-0.001)*(s+5)*(s+20)"), "merged");
    assertEquals(
        "", Run.of("gcd --tolerance 1e-3 -F (x+1.0001)*(x-1) -G (x+1)*(x^2+x)*(x+20)").err());
  }

  @Test
  void printedDoubles() throws IOException {
    String filter =
        "roots --format json --highest-first -F"
            + " 1.0,-6.961880905230299,20.77201147465837,-34.43183490816536,34.24484306589076,-20.43542091636939,6.774880325819514,-0.9625981366035975";
    assertWarns(Run.of(filter), "--as-doubles");
    assertEquals(1.00112, largestModulus(Run.of(filter)), 1e-5);
    assertEquals(0.998389, largestModulus(Run.of(filter + " --as-doubles")), 1e-6);
    assertEquals("", Run.of("roots -F x^2-2.718281828459045").err());
    assertEquals(
        "3602879701896397/36028797018963968, 9007199254740993\n",
        Run.of("convert --to monomial --as-doubles -F a,9007199254740993 --at a=0.1").text());
    // As typed this is a square; the doubles are not.
    assertWarns(Run.of("real-roots -F x^2-2.4691356x+1.52415765279684"), "--as-doubles", "not 1");
  }

  private static double largestModulus(Run run) throws IOException {
    double largest = 0;
    for (JsonNode root : run.json().get("roots")) {
      largest = Math.max(largest, Math.hypot(root.get("re").asDouble(), root.get("im").asDouble()));
    }
    return largest;
  }

  @Test
  void fractionsInTheVariable() {
    assertEquals("0.5\n", Run.of("roots --zeros -F 1-0.5*z^-1").text());
    assertEquals("0.0\n", Run.of("roots --poles -F 1-0.5*z^-1").text());
    Run.of("roots -F 1-0.5*z^-1").assertRefused("--zeros", "--poles");
    Run cancelled = Run.of("roots --poles -F (s-a)/((s-1)*(s+2)) --at a=1");
    assertEquals("-2.0\n", cancelled.text());
    assertWarns(cancelled, "s - 1", "cancels");
    assertFalse(Run.of("roots --poles -F (1-z^-1)/(1-z^-2/4)").err().contains("cancels"));
  }

  @Test
  void gMayBeWrittenInTermsOfF() {
    for (String f : List.of("-F x^3-2x ", "--basis chebyshev -F 0,-5/4,0,1/4 ")) {
      assertEquals(
          Run.of("resultant " + f + "-G x^3-2x+t*(3x^2-2)").text(),
          Run.of("resultant " + f + "-G F+t*F'").text());
      assertEquals(
          Run.of("resultant " + f + "-G (x+h)^3-2*(x+h)-6*(2x)").text(),
          Run.of("resultant " + f + "-G F(x+h)-F''(2x)").text());
    }
  }

  @Test
  void optionsCombineAndLimitsHold() throws IOException {
    assertEquals(
        0,
        Run.of("real-roots --cases -F x^2-t --at t=3 --in 0,1 --format json")
            .json()
            .at("/cases/0/count")
            .asInt(-1));
    assertEquals(
        1,
        Run.of("real-roots --cases -F x^2-t --at t=3 --in 0,2 --format json")
            .json()
            .at("/cases/0/count")
            .asInt(-1));
    Run.of("implicitize -F @" + file("(0,0) (1,2) ".repeat(50_001))).assertRefused("limit");
    Run.of("resultnt").assertRefused("did you mean resultant?");
    Run.of("roots --digts 3").assertRefused("did you mean --digits?");
  }

  @Test
  void outputLosesNothingAndSaysNothingTwice() {
    assertTrue(
        Run.of("roots -F x^2-2 --digits 20 --format sympy")
            .text()
            .contains("Float('1.4142135623730950488')"));
    assertTrue(Run.of("real-roots --cases -F x^3+p*x+q --format maple").text().contains("And("));
    assertTrue(
        Run.of("resultant -F (2a+2)*x^2+1 -G (a+1)*x+3")
            .text()
            .startsWith("# assuming 2*a + 2 != 0\n"));
    assertEquals("2.0E23\n", Run.of("roots -F x-2e23").text());
  }

  /** Jackson has the algorithm of Java 19. */
  @Test
  void theLibraryPrintsTheShortestDigits() {
    Random random = new Random(23);
    for (int k = 0; k < Integer.getInteger("fuzz.runs", 20_000) / 4; k++) {
      double value =
          k < 2098
              ? Math.scalb(1.0, k - 1074)
              : k % 2 == 0
                  ? Double.parseDouble((1 + random.nextInt(99)) + "e" + (random.nextInt(620) - 322))
                  : Math.scalb(
                      random.nextDouble() - 0.5,
                      random.nextInt(k % 3 == 0 ? 2000 : 90) - (k % 3 == 0 ? 1000 : 20));
      assertEquals(NumberOutput.toString(value, true), Domains.doubles().format(value));
    }
  }

  @Test
  void plotsShowWhatThereIs() throws IOException {
    Path svg = folder.resolve("plot.svg");
    Run.of("solve -F (x-50)^2+(y-30)^2-16 -G (x+20)^2+(y-40)^2-9 --plot " + svg).text();
    assertFalse(Files.readString(svg).contains("d=\"\""));
    Run.of("roots -F (x^5-1)*(x-1e6) --plot " + svg).text();
    assertTrue(
        Files.readString(svg).contains("The 5 close ones")
            && Files.readString(svg).contains("unit circle"));
    Run.of("roots -F (x-1)*(x-2)*(x-9) --window 0,3,-1,1 --plot " + svg).text();
    // Two roots, and the legend's mark.
    assertEquals(3, Pattern.compile("<circle").matcher(Files.readString(svg)).results().count());
  }
}
