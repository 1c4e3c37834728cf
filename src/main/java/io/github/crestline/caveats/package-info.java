/** The physical limits that several models warn of, such as the horizon and lost phase. */
@NullMarked
package io.github.crestline.caveats;

import org.jspecify.annotations.NullMarked;
