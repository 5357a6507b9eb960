/** Tells a front end how the inputs are read, before any question. */
@NullMarked
package org.invloc.internal.study.survey;

import org.jspecify.annotations.NullMarked;
