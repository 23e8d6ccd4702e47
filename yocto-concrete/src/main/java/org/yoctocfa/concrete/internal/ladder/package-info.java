/**
 * The interpreters of Facchinetti's "Yocto-CFA: A Program Analyzer That You Can Understand". Each
 * file is a small change to the one before.
 */
@NullMarked
package org.yoctocfa.concrete.internal.ladder;

import org.jspecify.annotations.NullMarked;
