package org.invloc.internal.core.planning;

/** The paper's stopping rules, as the public {@code StoppingRule} describes them. The loop may not use that package. */
public enum PaperRule {
    WEIGHTS,
    SITE,
    SCORE,
    TARGET
}
