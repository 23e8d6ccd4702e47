/** The taint analysis. It uses nothing but the public API, as a plug-in would. */
@NullMarked
package org.yoctocfa.analysis.internal.client.taint;

import org.jspecify.annotations.NullMarked;
