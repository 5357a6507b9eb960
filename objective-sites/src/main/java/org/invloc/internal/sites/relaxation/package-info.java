/** The p-median problem in arrays, and lower bounds on it. It uses only {@code numerics} and the API's deadline. */
@NullMarked
package org.invloc.internal.sites.relaxation;

import org.jspecify.annotations.NullMarked;
