/** Starts and stops the server. Its requests and answers are the contract; these classes are not. */
@NullMarked
package org.invloc.internal.server;

import org.jspecify.annotations.NullMarked;
