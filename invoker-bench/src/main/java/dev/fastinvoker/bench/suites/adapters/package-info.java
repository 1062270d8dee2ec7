/** How fast are Jackson and Spring with the adapters, on a few hot types? */
@NullMarked
package dev.fastinvoker.bench.suites.adapters;

import org.jspecify.annotations.NullMarked;
