/** The command line: runs suites in turn, and writes the report. */
@NullMarked
package dev.fastinvoker.bench.run;

import org.jspecify.annotations.NullMarked;
