/** Decision tables for polynomials with parameters, and stability. */
module org.bezoutian.cases {
  requires transitive org.bezoutian.resultant;
  requires com.google.common;
  requires org.bezoutian.checked;
  requires org.bezoutian.kernel;

  exports org.bezoutian.cases;
}
