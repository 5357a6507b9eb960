/**
 * Finds the installed providers, and names one when it fails. It uses only the API.
 */
@NullMarked
package org.invloc.internal.core.discovery;

import org.jspecify.annotations.NullMarked;
