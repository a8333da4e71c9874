/** Two equations in two variables, and Bézier curves. */
module org.bezoutian.systems {
  requires transitive org.bezoutian.resultant;
  requires org.bezoutian.bernstein;
  requires com.google.common;
  requires org.bezoutian.kernel;

  exports org.bezoutian.systems;
}
