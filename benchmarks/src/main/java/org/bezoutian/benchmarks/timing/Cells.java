package org.bezoutian.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bezoutian.benchmarks.input.Input;
import org.bezoutian.benchmarks.options.Settings;
import org.bezoutian.benchmarks.work.Work;

/** How each contender is started on a cell. */
record Cells(Settings settings, Path scratch) {
  /** Writes the cell's input, and gives the process that reads it. */
  Entrant prepare(RaceCell cell) throws IOException {
    boolean monomials = !cell.contender().isOurs() && cell.work().peersUseMonomials();
    Path input = scratch.resolve("input.txt");
    (monomials ? cell.input().inMonomials() : cell.input()).write(input);
    return new Entrant(
        cell.label(),
        command(cell, input),
        Map.of("WORK", cell.work().word(), "INPUT", input.toString()),
        cell.contender().isWholeProcess());
  }

  private List<String> command(RaceCell cell, Path input) throws IOException {
    CommandLines commands = new CommandLines(settings.root);
    return switch (cell.contender()) {
      case BEZOUTIAN, FIXED_HEAP, SMALL_HEAP, ONE_THREAD, TWO_THREADS, RINGS ->
          commands.java(
              heap(cell),
              Timed.class,
              cell.contender().name(),
              cell.work().name(),
              cell.method(),
              input.toString(),
              Boolean.toString(cell.withMemory()));
      case FLINT -> List.of(commands.built("flint-peer"));
      case NTL -> List.of(commands.built("ntl-peer"));
      case PARI -> commands.gp("works.gp", "timed.gp");
      case PARI_PROCESS -> commands.gp("works.gp", "print.gp");
      // Debian's packages are for its own interpreter, which need not be the first on the path.
      case SYMPY -> List.of("/usr/bin/python3", commands.peer("sympy_peer.py"));
      case JAVA_PROCESS -> commands.hello();
      case BEZOUTIAN_PROCESS -> commands.launcher(arguments(cell));
    };
  }

  private List<String> heap(RaceCell cell) {
    String size = cell.heapMegabytes() + "m";
    // Touching a large heap takes seconds, which only a full run can spare.
    return cell.contender() == Contender.FIXED_HEAP && settings.mode == Settings.Mode.FULL
        ? List.of("-Xmx" + size, "-Xms" + size, "-XX:+AlwaysPreTouch")
        : List.of("-Xmx" + size);
  }

  private List<String> arguments(RaceCell cell) throws IOException {
    if (cell.work() == Work.HELLO) {
      return List.of("bezout", settings.root.resolve("examples/paper.txt").toString());
    }
    Input input = cell.input();
    List<String> arguments = new ArrayList<>(List.of(cell.work().word(), "--format", "csv"));
    arguments.addAll(input.options());
    if (input.options().isEmpty()) {
      String problem =
          "nodes: "
              + Input.text(input.nodes())
              + "\nF: "
              + Input.text(input.f())
              + "\nG: "
              + Input.text(input.g());
      arguments.add(Files.writeString(scratch.resolve("problem.txt"), problem).toString());
    }
    return arguments;
  }
}
