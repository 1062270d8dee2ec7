/** What the benchmarks call, with hand-written adapters. */
@NullMarked
package dev.fastinvoker.bench.targets;

import org.jspecify.annotations.NullMarked;
