/** How does a call run through its interceptors to a member or a super call? */
@NullMarked
package dev.fastinvoker.internal.intercept;

import org.jspecify.annotations.NullMarked;
