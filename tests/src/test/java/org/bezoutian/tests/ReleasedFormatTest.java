package org.bezoutian.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bezoutian.cli.Main;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Problem files and saved results of format version 1, with what commit b7cbcc3 printed for them;
 * those of 7ce4c3b are in a folder of that name. A later release may add keys to that, and choose
 * other enclosures. A new format gets a folder of its own.
 */
class ReleasedFormatTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("project.root"), "tests/src/test/resources/format-1");

  private static final Set<String> ENCLOSURES = Set.of("low", "high", "radius");

  static List<JsonNode> printed() throws IOException {
    List<JsonNode> all = new ArrayList<>();
    for (String file : List.of("printed.jsonl", "7ce4c3b/printed.jsonl")) {
      new ObjectMapper()
          .readerFor(JsonNode.class)
          .<JsonNode>readValues(FOLDER.resolve(file).toFile())
          .readAll(all);
    }
    return all;
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("printed")
  void opensWhole(JsonNode known) throws IOException {
    String line = known.get("arguments").asText() + " --format json";
    String[] arguments =
        Splitter.on(' ')
            .splitToStream(line)
            .map(ReleasedFormatTest::located)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(0, Main.run(arguments, InputStream.nullInputStream(), out, System.err), line);
    JsonNode now = new ObjectMapper().readTree(out.toByteArray());
    assertKept(
        known.has("saved")
            ? new ObjectMapper()
                .readTree(FOLDER.resolve("7ce4c3b/" + known.get("saved").asText()).toFile())
            : known.get("printed"),
        now,
        line);
  }

  private static void assertKept(JsonNode then, JsonNode now, String place) {
    assertEquals(then.getNodeType(), now.getNodeType(), place);
    if (then.isObject()) {
      then.forEachEntry(
          (key, value) -> {
            assertTrue(now.has(key), place + ": " + key);
            if (!ENCLOSURES.contains(key)) {
              assertKept(value, now.get(key), place + ": " + key);
            }
          });
    } else if (then.isArray()) {
      assertEquals(then.size(), now.size(), place);
      for (int i = 0; i < then.size(); i++) {
        assertKept(then.get(i), now.get(i), place + ": " + i);
      }
    } else {
      assertEquals(then, now, place);
    }
  }

  private static String located(String word) {
    if (word.startsWith("@")) {
      return "@" + FOLDER.resolve(word.substring(1));
    }
    return Files.isRegularFile(FOLDER.resolve(word)) ? FOLDER.resolve(word).toString() : word;
  }

  @ParameterizedTest
  @CsvSource({
    "., db6b314ba5aea5b3844f66a7bd5de910a1f552e37e388e8331cc696e41481e30",
    "7ce4c3b, 63a7d21d12c28aa65b927a0a3334522e3fe2cfbd85a26ad9c3e5520e30615726"
  })
  void theFilesAreAsTheyWereReleased(String folder, String hash) throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();
    try (Stream<Path> files = Files.list(FOLDER.resolve(folder)).filter(Files::isRegularFile)) {
      for (Path file : files.sorted(Comparator.comparing(Path::toString)).toList()) {
        hasher.putBytes(Files.readAllBytes(file));
      }
    }
    assertEquals(hash, hasher.hash().toString());
  }
}
