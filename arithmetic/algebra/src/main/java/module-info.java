/** Domains, rows, sums and matrices, and how work runs. */
@SuppressWarnings("module") // The module that may see the internals is compiled later.
module org.bezoutian.algebra {
  requires transitive org.apache.commons.numbers.fraction;
  requires transitive org.jspecify;
  requires com.google.common;

  exports org.bezoutian;
  exports org.bezoutian.algebra;
  exports org.bezoutian.algebra.internal to
      org.bezoutian.symbolic;
}
