/** How fast is a call through an invoker? */
@NullMarked
package dev.fastinvoker.bench.suites.invokers;

import org.jspecify.annotations.NullMarked;
