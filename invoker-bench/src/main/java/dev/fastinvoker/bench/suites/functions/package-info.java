/** How fast are functions, facades and interceptors? */
@NullMarked
package dev.fastinvoker.bench.suites.functions;

import org.jspecify.annotations.NullMarked;
