/** How fast are calls by name, and events? */
@NullMarked
package dev.fastinvoker.bench.suites.names;

import org.jspecify.annotations.NullMarked;
