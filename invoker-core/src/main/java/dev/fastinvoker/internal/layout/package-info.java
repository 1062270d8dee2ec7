/** Not API: which members make up this object, and which pairs make up this copy? */
@NullMarked
package dev.fastinvoker.internal.layout;

import org.jspecify.annotations.NullMarked;
