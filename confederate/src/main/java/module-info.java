/** Confederate matrices, their minors, and complex roots. */
module org.bezoutian.confederate {
  requires transitive org.bezoutian.resultant;
  requires org.bezoutian.kernel;

  exports org.bezoutian.confederate;
}
