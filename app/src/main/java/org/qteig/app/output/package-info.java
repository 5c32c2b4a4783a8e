/** Results as tables, JSON and CSV, the files that they go to, and the progress bar. */
package org.qteig.app.output;
