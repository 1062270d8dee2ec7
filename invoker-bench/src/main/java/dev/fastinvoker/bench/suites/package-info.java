/** The benchmarks. In each, the method named ours is what the others are compared with. */
@NullMarked
package dev.fastinvoker.bench.suites;

import org.jspecify.annotations.NullMarked;
