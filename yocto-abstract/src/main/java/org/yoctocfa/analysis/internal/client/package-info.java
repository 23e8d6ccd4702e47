/** What is made of a solution: the public result, the rules and the why-chains. */
@NullMarked
package org.yoctocfa.analysis.internal.client;

import org.jspecify.annotations.NullMarked;
