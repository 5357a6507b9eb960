/** Lays out the page of each kind of answer: its headline, figures and tables. Uses {@code layers} and {@code content}. */
@NullMarked
package org.invloc.internal.report.pages;

import org.jspecify.annotations.NullMarked;
