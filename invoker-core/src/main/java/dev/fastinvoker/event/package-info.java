/** Who gets this event? A synchronous bus for annotated subscribers. */
@NullMarked
package dev.fastinvoker.event;

import org.jspecify.annotations.NullMarked;
