package org.bezoutian.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.bezoutian.LimitExceededException;

/** Reads lines of UTF-8 without waiting for more than the next one, and keeps none past a limit. */
final class LineReader {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];

  /** As for a file, since reading takes several copies of the text. */
  private final int limit = (int) Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

  private int start;
  private int end;

  LineReader(InputStream in) {
    this.in = in;
  }

  /** Waits for more input, and tells whether there is any. */
  boolean hasNext() throws IOException {
    if (start == end) {
      start = 0;
      end = Math.max(0, in.read(buffer));
    }
    return start < end;
  }

  /** The next line. One that is too long is passed over, and then refused. */
  String next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    long length = 0;
    for (boolean ended = false; !ended && hasNext(); ) {
      int stop = start;
      while (stop < end && buffer[stop] != '\n') {
        stop++;
      }
      length += stop - start;
      if (length <= limit) {
        line.write(buffer, start, stop - start);
      }
      ended = stop < end;
      start = ended ? stop + 1 : stop;
    }
    if (length > limit) {
      throw new LimitExceededException(
          "the line is past the limit on its size, "
              + (limit >> 20)
              + " MB (64 MB, or a sixteenth of the heap); split it, or raise -Xmx");
    }
    String text = line.toString(UTF_8);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }
}
