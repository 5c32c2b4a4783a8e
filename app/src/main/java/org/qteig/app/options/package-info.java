/**
 * The command line and the configuration file.
 *
 * <p>One table, {@link org.qteig.app.options.Option}, drives the parser, the configuration reader,
 * the help and the shell completion. The parser is ours because picocli, whose class files are too
 * old for a class-data archive, doubles the processor time of an empty Java program even without
 * its annotations.
 */
package org.qteig.app.options;
