/** The basis SPI, polynomials and their text. Whoever requires it reads the arithmetic too. */
module org.bezoutian.api {
  requires transitive org.bezoutian.algebra;
  requires transitive org.bezoutian.numbers;
  requires transitive org.bezoutian.symbolic;
  requires com.google.common;
  requires org.bezoutian.kernel;

  exports org.bezoutian.basis;
  exports org.bezoutian.text;

  uses org.bezoutian.basis.PolynomialBasis;
}
