/** What does an application of many types gain or lose, from its first use of each to the last? */
@NullMarked
package dev.fastinvoker.bench.application;

import org.jspecify.annotations.NullMarked;
