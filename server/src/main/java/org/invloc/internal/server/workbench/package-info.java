/** The workbench's page, and the routes that only it needs. Uses {@code api} and {@code http}. */
@NullMarked
package org.invloc.internal.server.workbench;

import org.jspecify.annotations.NullMarked;
