/** The standard rules, and how the findings of all rules are gathered. */
@NullMarked
package org.yoctocfa.analysis.internal.client.rules;

import org.jspecify.annotations.NullMarked;
