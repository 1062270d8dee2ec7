/** How is one member called? Start at {@link dev.fastinvoker.Invokers}. */
@NullMarked
package dev.fastinvoker;

import org.jspecify.annotations.NullMarked;
