/** The model: clients and sites go in, results come out. Every type here is immutable, builders aside. */
@NullMarked
package org.invloc.api;

import org.jspecify.annotations.NullMarked;
