/** The tasks that time warm code with JMH, and the call edges by which precision is measured. */
@NullMarked
package org.yoctocfa.bench.internal.measure;

import org.jspecify.annotations.NullMarked;
