/** Not API: may this caller reach this member? One call in, a grant or a refusal out. */
@NullMarked
package dev.fastinvoker.internal.access;

import org.jspecify.annotations.NullMarked;
