/** What does making things cost in a new JVM? */
@NullMarked
package dev.fastinvoker.bench.suites.cold;

import org.jspecify.annotations.NullMarked;
