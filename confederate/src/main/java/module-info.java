/**
 * Confederate matrices and their minors, and the fronts of complex roots and of checked results.
 */
module org.bezoutian.confederate {
  requires transitive org.bezoutian.resultant;
  requires org.bezoutian.checked;
  requires org.bezoutian.kernel;

  exports org.bezoutian.confederate;
}
