/**
 * Delivers events to annotated methods, on the thread that posts them. Start at {@link
 * dev.fastinvoker.event.EventBus}.
 */
@NullMarked
package dev.fastinvoker.event;

import org.jspecify.annotations.NullMarked;
