/** An application that embeds qteig. The built-in strategies need only be on the module path. */
module org.example.chain {
  requires org.qteig.solver;
}
