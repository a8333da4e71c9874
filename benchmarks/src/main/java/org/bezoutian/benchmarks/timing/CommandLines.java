package org.bezoutian.benchmarks.timing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The command lines that start each kind of contender. */
public record CommandLines(Path root) {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** A class of ours whose {@code main} calls {@link Timed#measure}. */
  public List<String> java(int heapMegabytes, Class<?> main, String... arguments) {
    return java(List.of("-Xmx" + heapMegabytes + "m"), main, arguments);
  }

  List<String> java(List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(options);
    command.addAll(
        List.of(
            "-Djmh.ignoreLock=true", "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  List<String> hello() {
    return List.of(JAVA, "-cp", built("classes"), Hello.class.getName());
  }

  /** PARI/GP on scripts in {@code peers}, which may call {@code timed} of {@code timing.gp}. */
  public List<String> gp(String... scripts) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "gp",
                "-q",
                "-f",
                "-s",
                "2G",
                "-D",
                "threadsizemax=1G",
                "-D",
                "debugmem=0",
                "-D",
                "recover=0",
                peer("timing.gp")));
    Arrays.stream(scripts).map(this::peer).forEach(command::add);
    return command;
  }

  /** Our command, through its launcher. */
  public List<String> launcher(List<String> arguments) {
    return Stream.concat(Stream.of(root.resolve("bezoutian").toString()), arguments.stream())
        .toList();
  }

  /** The path of a file in {@code benchmarks/peers}. */
  public String peer(String name) {
    return root.resolve("benchmarks/peers/" + name).toString();
  }

  /** The path of a file in {@code benchmarks/target}. */
  public String built(String name) {
    return root.resolve("benchmarks/target/" + name).toString();
  }
}
