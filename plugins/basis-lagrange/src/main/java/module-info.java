/** The Lagrange basis. */
module org.bezoutian.lagrange {
  requires com.google.common;
  requires transitive org.bezoutian.api;
  requires static transitive com.google.auto.service;

  exports org.bezoutian.lagrange;

  provides org.bezoutian.basis.PolynomialBasis with
      org.bezoutian.lagrange.Lagrange;
}
