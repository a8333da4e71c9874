/** Proven roots of a square-free polynomial. */
@SuppressWarnings("module") // The modules that may see the internals are compiled later.
module org.bezoutian.roots {
  requires transitive org.bezoutian.api;
  requires org.bezoutian.monomial;
  requires com.google.common;
  requires org.bezoutian.kernel;

  exports org.bezoutian.roots;
  exports org.bezoutian.roots.internal to
      org.bezoutian.resultant,
      org.bezoutian.confederate,
      org.bezoutian.systems,
      org.bezoutian.cases;
}
