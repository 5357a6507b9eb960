/** One class for each question: the options that it takes, and what it asks of the solver. Uses {@code inputs}. */
@NullMarked
package org.invloc.internal.study.questions;

import org.jspecify.annotations.NullMarked;
