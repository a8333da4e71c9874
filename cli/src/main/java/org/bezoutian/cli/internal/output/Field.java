package org.bezoutian.cli.internal.output;

import java.util.List;
import java.util.Optional;

/**
 * One part of a result, as rows of text that are made only while they are printed.
 *
 * @param name its key in JSON
 * @param shape how the rows nest
 * @param size the number of rows
 * @param rows each iteration makes the rows anew
 * @param cell what JSON prints in place of the rows and, for the shape CELL, what all formats do
 * @param layout how it appears outside JSON
 */
public record Field(
    String name,
    Shape shape,
    int size,
    Iterable<List<String>> rows,
    Optional<Cell> cell,
    Layout layout) {
  /** A part that is rows of elements. */
  public Field(String name, Shape shape, int size, Iterable<List<String>> rows) {
    this(name, shape, size, rows, Optional.empty(), Layout.USUAL);
  }

  /** A part of any structure, such as a count, or a table as a list of groups. */
  public static Field of(String name, Cell cell) {
    Table table = Table.of(cell, true);
    return new Field(name, Shape.CELL, table.rows().size(), table.texts(Table::plain))
        .withJson(cell);
  }

  /** This part, with more to say in JSON than its rows do. */
  public Field withJson(Cell json) {
    return new Field(name, shape, size, rows, Optional.of(json), layout);
  }

  /** This part, with a way of its own to appear. */
  public Field laidOut(Layout own) {
    return new Field(name, shape, size, rows, cell, own);
  }

  /** How the rows of a field nest. */
  public enum Shape {
    /** One row of one value. */
    VALUE,
    /** Whatever its cell is. */
    CELL,
    /** One row. */
    LIST,
    /** Rows of any lengths. */
    LISTS,
    /** Rows of one value each. */
    VALUES,
    /** A square. */
    MATRIX,
    /** Rows of a real and an imaginary part. */
    COMPLEX_LIST
  }

  boolean isScalar() {
    return shape == Shape.VALUE || shape == Shape.VALUES;
  }

  /** Whether each row has a symbol with an index, as S_0 has. */
  boolean isIndexed() {
    return shape == Shape.LISTS || shape == Shape.VALUES;
  }

  boolean hasOneRow() {
    return shape == Shape.VALUE || shape == Shape.LIST || (shape == Shape.CELL && size == 1);
  }
}
