/** A small order service. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
