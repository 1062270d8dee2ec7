/** Not API: what do all three adapters need to know of Spring, and to share? */
@NullMarked
package dev.fastinvoker.spring.internal.support;

import org.jspecify.annotations.NullMarked;
