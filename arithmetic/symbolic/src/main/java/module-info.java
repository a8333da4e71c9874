/** Expressions and formulas in parameters. */
module org.bezoutian.symbolic {
  requires transitive org.bezoutian.numbers;
  requires com.google.common;
  requires org.bezoutian.kernel;

  exports org.bezoutian.symbolic;
}
