package org.bezoutian.benchmarks.timing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A contender's process.
 *
 * @param label who does what, for the reports
 * @param isWholeProcess whether it is timed from outside; otherwise it prints its own {@code
 *     checksum} and {@code seconds} lines
 */
public record Entrant(
    String label, List<String> command, Map<String, String> environment, boolean isWholeProcess) {
  /** A entrant that times itself. */
  public static Entrant of(String label, List<String> command) {
    return new Entrant(label, command, Map.of(), false);
  }

  /** This entrant with one more variable in its environment. */
  public Entrant with(String name, Object value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(name, value.toString());
    return new Entrant(label, command, more, isWholeProcess);
  }

  /** This entrant timed from outside. Its checksum is that of all its output. */
  public Entrant asWholeProcess() {
    return new Entrant(label, command, environment, true);
  }

  /**
   * One of ours on the release in a folder: by its launcher, or with its classes before today's.
   */
  public Entrant onRelease(Path folder) {
    List<String> words = new ArrayList<>(command);
    int at = isWholeProcess ? 0 : words.indexOf("-cp") + 1;
    words.set(
        at,
        isWholeProcess
            ? folder.resolve("bezoutian").toString()
            : folder.resolve("cli/target/bezoutian.jar") + File.pathSeparator + words.get(at));
    return new Entrant(folder.getFileName() + ", " + label, words, environment, isWholeProcess);
  }
}
