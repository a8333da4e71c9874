/** Bézout matrices, resultants, subresultants, gcds and counts of real roots. */
module org.bezoutian.resultant {
  requires transitive org.bezoutian.api;
  requires transitive org.bezoutian.monomial;
  requires transitive org.bezoutian.roots;
  requires com.google.common;
  requires org.bezoutian.kernel;

  exports org.bezoutian.resultant;
}
