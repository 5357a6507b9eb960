package org.invloc.internal.study.questions;

import org.invloc.api.Option;
import org.invloc.internal.study.inputs.StudyRun;

/** How one question is answered. It has no state. */
public interface Procedure {
    /** Tells whether the question takes an option. All take those for the problem and for reading. */
    boolean takes(Option<?> option);

    Findings answer(StudyRun run);
}
