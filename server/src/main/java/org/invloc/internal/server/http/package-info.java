/** Who may call, and which code answers. The only package that sees a request of the HTTP library. */
@NullMarked
package org.invloc.internal.server.http;

import org.jspecify.annotations.NullMarked;
