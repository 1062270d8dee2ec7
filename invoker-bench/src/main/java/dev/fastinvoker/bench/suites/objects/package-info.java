/** How fast are accessors and copiers? */
@NullMarked
package dev.fastinvoker.bench.suites.objects;

import org.jspecify.annotations.NullMarked;
