/** Not API: which invoker serves this grant, and what is wrong with a bad call? */
@NullMarked
package dev.fastinvoker.internal.invoke;

import org.jspecify.annotations.NullMarked;
