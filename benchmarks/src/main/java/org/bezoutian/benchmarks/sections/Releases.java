package org.bezoutian.benchmarks.sections;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bezoutian.benchmarks.input.Input;
import org.bezoutian.benchmarks.input.Inputs;
import org.bezoutian.benchmarks.input.PaperData;
import org.bezoutian.benchmarks.options.Settings;
import org.bezoutian.benchmarks.report.Report;
import org.bezoutian.benchmarks.timing.Bench;
import org.bezoutian.benchmarks.timing.Contender;
import org.bezoutian.benchmarks.timing.RaceCell;
import org.bezoutian.benchmarks.timing.Scoreboard;
import org.bezoutian.benchmarks.timing.Section;
import org.bezoutian.benchmarks.work.Work;

/** Today's code against the releases, so that a slip shows. It runs only when it is named. */
@AutoService(Section.class)
public final class Releases implements Section {
  private static final String FIRST = "b7cbcc3";
  private static final String LAST = "7ce4c3b";

  /** No row is to be more than a tenth slower than it was. */
  private static final double NO_SLIP = 1 / 1.1;

  @Override
  public String name() {
    return "releases";
  }

  @Override
  public void run(Settings settings, Bench bench, Report report)
      throws IOException, InterruptedException {
    if (!settings.sections.contains(name())) {
      return;
    }
    Input paper = PaperData.BEZOUT_NUMERIC.input(1, settings);
    Input n300 = PaperData.BEZOUT_NUMERIC.input(settings.size(7, 2), settings);
    Input n499 = PaperData.BEZOUT_NUMERIC.input(settings.size(12, 2), settings);
    List<RaceCell> cells = new ArrayList<>();
    cells.add(
        new RaceCell(
            Contender.BEZOUTIAN_PROCESS, Work.HELLO, Inputs.newton("the paper's example", 3, 2)));
    cells.add(new RaceCell(Contender.BEZOUTIAN_PROCESS, Work.RESULTANT, n300));
    cells.add(new RaceCell(Contender.BEZOUTIAN_PROCESS, Work.BEZOUT, n499));
    for (Input input : List.of(Inputs.newton(settings.degree(10)), paper)) {
      for (Work work :
          List.of(
              Work.BEZOUT,
              Work.CONFEDERATE,
              Work.RESULTANT,
              Work.SUBRESULTANTS,
              Work.CONVERT,
              Work.REAL_ROOTS,
              Work.ROOTS)) {
        cells.add(new RaceCell(Contender.BEZOUTIAN, work, input));
      }
      cells.add(
          new RaceCell(
              Contender.BEZOUTIAN,
              Work.GCD,
              Inputs.withCommonFactor(input, Math.max(1, input.degree() / 5))));
    }
    cells.add(
        new RaceCell(Contender.BEZOUTIAN, Work.BEZOUT_PRIME, Inputs.newton(settings.degree(1000))));
    cells.add(
        new RaceCell(Contender.BEZOUTIAN, Work.BEZOUT_DOUBLE, Inputs.leja(settings.degree(1000))));
    cells.add(
        new RaceCell(
            Contender.BEZOUTIAN,
            Work.BEZOUT_EXPANDED,
            PaperData.BEZOUT_PARAMETRIC.input(2, settings)));
    cells.add(
        new RaceCell(Contender.BEZOUTIAN, Work.DISCRIMINANT, Inputs.monomial(settings.degree(7))));
    Scoreboard board = new Scoreboard(settings);
    for (RaceCell cell :
        cells.stream().filter(cell -> cell.label().contains(settings.match)).toList()) {
      for (String release :
          cell.contender().isWholeProcess() ? List.of(FIRST, LAST) : List.of(LAST)) {
        board.add(
            cell.label(),
            cell.input().label(),
            bench.measure(cell),
            Map.of(release, bench.measure(cell, release)),
            release.equals(FIRST) ? 1.1 : NO_SLIP);
      }
    }
    board.write(report, name());
  }
}
