/** Decision tables for polynomials with parameters. */
module org.bezoutian.cases {
  requires transitive org.bezoutian.resultant;
  requires com.google.common;
  requires org.bezoutian.kernel;

  exports org.bezoutian.cases;
}
