/** The routes under {@code /api}: uploads, questions, kept answers and their description. Uses {@code http}. */
@NullMarked
package org.invloc.internal.server.api;

import org.jspecify.annotations.NullMarked;
