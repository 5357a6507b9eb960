package org.invloc.internal.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import org.invloc.api.spi.Support;

/** Loads OR-Tools' native code, once, when this class is first used. */
final class Natives {
    static final Support AVAILABILITY = load();

    private Natives() {}

    private static Support load() {
        String platform = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
        try {
            Loader.loadNativeLibraries();
            // The loader swallows a failure to link, so only a call into the native code tells.
            MPSolver.createSolver("GLOP").delete();
            return Support.yes();
        } catch (UnsatisfiedLinkError e) {
            return Support.no("cannot link its native code for " + platform + "; the folder "
                    + System.getProperty("java.io.tmpdir") + " (java.io.tmpdir) must be writable and allow execution");
        } catch (LinkageError | RuntimeException e) {
            return Support.no(
                    "cannot find its library, or its native code for " + platform + " (" + e.getMessage() + ")");
        }
    }
}
