package org.bezoutian.benchmarks.sections;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.bezoutian.benchmarks.input.Lines;
import org.bezoutian.benchmarks.options.Settings;
import org.bezoutian.benchmarks.timing.Bench;
import org.bezoutian.benchmarks.timing.CommandLines;
import org.bezoutian.benchmarks.timing.Contender;
import org.bezoutian.benchmarks.timing.Entrant;
import org.bezoutian.benchmarks.timing.Outcome;
import org.bezoutian.benchmarks.timing.Scoreboard;
import org.bezoutian.benchmarks.work.KernelJobs;
import org.bezoutian.benchmarks.work.RingsKernelJobs;

/** Races on {@link Lines}, as one table with a column for Rings, which is also Java. */
final class Contests {
  enum Peer {
    FLINT,
    NTL,
    PARI,
    RINGS
  }

  final Settings settings;
  final Scoreboard board;
  private final Bench bench;

  Contests(Settings settings, Bench bench) {
    this.settings = settings;
    this.bench = bench;
    this.board = new Scoreboard(settings);
  }

  /** All of these in a full run, and otherwise the first, which a smoke run cuts down. */
  List<Integer> sizes(int... all) {
    return settings.mode == Settings.Mode.FULL
        ? Ints.asList(all)
        : List.of(settings.degree(all[0]));
  }

  boolean wants(String work, String label) {
    return (work + ", " + label).contains(settings.match);
  }

  /** Adds a row against the fastest of the peers, and one against Rings if that takes part. */
  void race(String work, String label, Function<Random, Lines> seeded, double target, Peer... peers)
      throws IOException, InterruptedException {
    if (!wants(work, label)) {
      return;
    }
    Lines input = seeded.apply(new Random(label.hashCode()));
    Outcome ours = measure(ours(), work, label, input);
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (Peer peer : peers) {
      outcomes.put(entrant(peer).label(), measure(entrant(peer), work, label, input));
    }
    board.add(work, label, ours, outcomes, target);
    Outcome rings = outcomes.get(Contender.RINGS.label);
    if (rings != null) {
      board.add(work, label, ours, Contender.RINGS.label, rings, 1);
    }
  }

  Entrant ours() {
    return Entrant.of(Contender.BEZOUTIAN.label, bench.commands().java(2048, KernelJobs.class));
  }

  Entrant entrant(Peer peer) {
    CommandLines commands = bench.commands();
    return switch (peer) {
      case FLINT -> Entrant.of(Contender.FLINT.label, List.of(commands.built("flint-kernel")));
      case NTL -> Entrant.of(Contender.NTL.label, List.of(commands.built("ntl-kernel")));
      case PARI -> Entrant.of(Contender.PARI.label, commands.gp("kernel.gp"));
      case RINGS -> Entrant.of(Contender.RINGS.label, commands.java(6144, RingsKernelJobs.class));
    };
  }

  Outcome measure(Entrant entrant, String work, String label, Lines input)
      throws IOException, InterruptedException {
    Path file = input.write(bench.scratch().resolve("lines.txt"));
    return bench.measure(
        entrant.with("WORK", work).with("INPUT", file).with("VARIABLES", input.variables()),
        work + ", " + label);
  }
}
