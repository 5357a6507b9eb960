package org.invloc.internal.document.content;

/**
 * A key figure.
 *
 * @param label what it is
 * @param value the figure
 * @param remark its context, or empty
 */
public record Figure(String label, String value, String remark) {}
