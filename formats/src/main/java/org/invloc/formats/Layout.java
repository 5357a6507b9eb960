package org.invloc.formats;

import java.io.IOException;
import org.invloc.api.CostMap;
import org.invloc.api.Location;
import org.invloc.api.Result;
import org.invloc.api.Verdict;

/** How one format arranges each kind of answer. An instance writes one file. */
interface Layout {
    void write(Result result) throws IOException;

    void write(Location location) throws IOException;

    void write(Verdict verdict) throws IOException;

    void write(CostMap map) throws IOException;
}
