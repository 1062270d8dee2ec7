/** What do the suites share? */
@NullMarked
package dev.fastinvoker.bench.suites.common;

import org.jspecify.annotations.NullMarked;
