/**
 * The concrete semantics: {@link JavaScript} runs JavaScript, and {@link Yocto} and {@link
 * JavaScripty} hold the papers' interpreters.
 */
@NullMarked
package org.yoctocfa.concrete;

import org.jspecify.annotations.NullMarked;
