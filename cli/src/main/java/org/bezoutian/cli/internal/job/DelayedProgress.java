package org.bezoutian.cli.internal.job;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.bezoutian.ProgressListener;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once work has taken a second, and leaves no trace. */
final class DelayedProgress implements ProgressListener, AutoCloseable {
  private static final int DELAY_MS = 1000;
  private static final int REFRESH_MS = 100;
  private static final int WIDTH = 78;

  private record State(String stage, long done, long total) {}

  private final PrintStream err;
  private final Timer timer = new Timer("bezoutian-progress", true);
  private final long start = System.nanoTime();
  private volatile State state = new State("working", 0, -1);
  private @Nullable ProgressBar bar;
  private volatile boolean closed;

  DelayedProgress(PrintStream err) {
    this.err = err;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            refresh();
          }
        },
        DELAY_MS,
        REFRESH_MS);
  }

  @Override
  public void onProgress(String stage, long done, long total) {
    state = new State(stage, done, total);
  }

  private synchronized void refresh() {
    if (closed) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REFRESH_MS)
              .continuousUpdate()
              .hideEta()
              .startsFrom(0, Duration.ofNanos(System.nanoTime() - start))
              .setConsumer(new DelegatingProgressBarConsumer(line -> draw(line, false), WIDTH))
              .build();
    }
    State now = state;
    bar.maxHint(now.total()).stepTo(now.done()).setExtraMessage(now.stage());
  }

  private void draw(String line, boolean last) {
    synchronized (timer) {
      if (last || !closed) {
        err.print("\r" + line + (last ? "\r" : ""));
        err.flush();
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (bar != null) {
      bar.close();
      draw(" ".repeat(WIDTH), true);
    }
  }
}
