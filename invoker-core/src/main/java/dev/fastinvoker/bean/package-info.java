/** How is a whole object read, written or copied in one call? */
@NullMarked
package dev.fastinvoker.bean;

import org.jspecify.annotations.NullMarked;
