/**
 * Not API: may this caller reach this member? {@code Exposure} has the facts, {@code AccessCheck}
 * decides, a {@code Grant} carries the decision, and {@code Privileges} carries it out.
 */
@NullMarked
package dev.fastinvoker.internal.access;

import org.jspecify.annotations.NullMarked;
