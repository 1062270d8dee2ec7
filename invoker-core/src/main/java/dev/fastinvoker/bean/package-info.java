/** All properties of an object in one call: accessors and copiers. */
@NullMarked
package dev.fastinvoker.bean;

import org.jspecify.annotations.NullMarked;
