/** Not API: how does an expression reach a member? */
@NullMarked
package dev.fastinvoker.spring.internal.expression;

import org.jspecify.annotations.NullMarked;
