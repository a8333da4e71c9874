package org.bezoutian.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Stream;

/** One run of the command, and what it printed. */
record Run(int status, String out, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();
  static final String PAPER = "--nodes -1,0,2 -F 1,2,3,4 -G 5,6,7";

  /** Arguments are split at spaces; further ones are taken as they are. */
  static Run of(String line, Object... more) {
    return withInput(new byte[0], line, more);
  }

  static Run withInput(byte[] input, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(arguments(line, more), new ByteArrayInputStream(input), out, err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static String[] arguments(String line, Object... more) {
    return Stream.concat(
            Splitter.on(' ').omitEmptyStrings().splitToStream(line),
            Stream.of(more).map(Object::toString))
        .toArray(String[]::new);
  }

  /** The output of a run that must have succeeded. */
  String text() {
    assertEquals(0, status, err);
    return out;
  }

  JsonNode json() throws IOException {
    return JSON.readTree(text());
  }

  void assertRefused(String... parts) {
    assertEquals(2, status, out + err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    for (String part : parts) {
      assertTrue(err.contains(part), err);
    }
  }
}
