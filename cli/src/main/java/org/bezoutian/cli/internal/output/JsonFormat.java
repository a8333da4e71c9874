package org.bezoutian.cli.internal.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.function.Consumer;

/** JSON, with every element of a domain as a string. */
public final class JsonFormat {
  private JsonFormat() {}

  /** Any text as a JSON string. */
  public static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  static void print(Result result, Printer out) {
    out.print("{\n  \"version\": 1");
    result.details().forEach((name, value) -> key(name, out).print(quote(value)));
    result.parameters().forEach(field -> field(field, out));
    if (!result.assumptions().isEmpty()) {
      strings(result.assumptions(), key("nonzero", out));
    }
    if (result.definitions().isPresent()) {
      lines(
          result.steps(),
          key("definitions", out),
          step -> strings(List.of(step.name(), step.text()), out));
    }
    if (result.firstIndex() > 0) {
      key("index", out).print(Integer.toString(result.firstIndex()));
    }
    result.fields().forEach(field -> field(field, out));
    out.line("\n}");
  }

  private static Printer key(String name, Printer out) {
    return out.print(",\n  " + quote(name) + ": ");
  }

  private static void field(Field field, Printer out) {
    key(field.name(), out);
    if (field.cell().isPresent()) {
      Cell cell = field.cell().get();
      if (cell instanceof Cell.Items list
          && list.items().stream().anyMatch(item -> item instanceof Cell.Group)) {
        lines(list.items(), out, item -> cell(item, out));
      } else {
        cell(cell, out);
      }
      return;
    }
    switch (field.shape()) {
      case VALUE -> field.rows().forEach(row -> string(row.get(0), out));

      case LIST -> field.rows().forEach(row -> strings(row, out));
      default -> lines(field.rows(), out, row -> strings(row, out));
    }
  }

  private static void cell(Cell cell, Printer out) {
    if (cell instanceof Cell.Items list) {
      out.print("[").join(list.items(), ", ", item -> cell(item, out)).print("]");
    } else if (cell instanceof Cell.Group group) {
      out.print("{")
          .join(
              group.members().entrySet(),
              ", ",
              member -> cell(member.getValue(), out.print(quote(member.getKey()) + ": ")))
          .print("}");
    } else {
      out.print(
          cell instanceof Cell.Count || cell instanceof Cell.Verdict
              ? Table.plain(cell)
              : quote(Table.plain(cell)));
    }
  }

  private static <T> void lines(Iterable<T> items, Printer out, Consumer<T> action) {
    Consumer<T> indented = item -> out.print("\n    ");
    out.print("[").join(items, ",", indented.andThen(action)).print("\n  ]");
  }

  private static void strings(List<String> values, Printer out) {
    out.print("[").join(values, ", ", value -> string(value, out)).print("]");
  }

  /** An element is made of names, digits, operators and spaces, so it has nothing to escape. */
  private static void string(String element, Printer out) {
    out.print("\"").print(element).print("\"");
  }
}
