/**
 * Binds the chosen providers with Guice, and injects them into the loop and its checks. It may use {@code loop} and what that uses.
 */
@NullMarked
package org.invloc.internal.core.wiring;

import org.jspecify.annotations.NullMarked;
