/** Reads, writes, creates or copies all properties of an object in one call. */
@NullMarked
package dev.fastinvoker.bean;

import org.jspecify.annotations.NullMarked;
