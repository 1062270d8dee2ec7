/** Not API: how is a layout run, by generated code or by reflection? */
@NullMarked
package dev.fastinvoker.internal.whole;

import org.jspecify.annotations.NullMarked;
