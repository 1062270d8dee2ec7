/** Not API: whether a caller may reach a member. One call in, a grant or a refusal out. */
@NullMarked
package dev.fastinvoker.internal.access;

import org.jspecify.annotations.NullMarked;
