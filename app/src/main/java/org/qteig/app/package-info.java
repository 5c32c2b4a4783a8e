/** The entry points of the program. */
package org.qteig.app;
