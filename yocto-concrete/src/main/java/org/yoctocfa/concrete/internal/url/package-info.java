/** URLs as the WHATWG URL Standard reads and writes them, and as Node's older parser does. */
@NullMarked
package org.yoctocfa.concrete.internal.url;

import org.jspecify.annotations.NullMarked;
