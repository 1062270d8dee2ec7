/**
 * Not API: what does this class have? No other package lists members or reads a generic signature.
 */
@NullMarked
package dev.fastinvoker.internal.model;

import org.jspecify.annotations.NullMarked;
