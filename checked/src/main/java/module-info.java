/** The engine of checked floating-point results. It is not API. */
@SuppressWarnings("module") // The module that may see it is compiled later.
module org.bezoutian.checked {
  requires transitive org.bezoutian.resultant;

  exports org.bezoutian.checked to
      org.bezoutian.confederate;
}
