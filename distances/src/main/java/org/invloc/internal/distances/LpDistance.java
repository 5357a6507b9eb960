package org.invloc.internal.distances;

import java.util.regex.Pattern;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;

/** Provides the Lp norms under the names {@code l1}, {@code l2}, {@code l1.5} and so on, and {@code linf}. */
public final class LpDistance implements Distance {
    private static final Pattern NAME = Pattern.compile("l(inf|-?[0-9]*\\.?[0-9]+)");

    /** Beyond this the norm's corners are sharper than rounding can follow. */
    private static final double LARGEST_EXPONENT = 1e4;

    /** For {@link java.util.ServiceLoader}. */
    public LpDistance() {}

    @Override
    public String id() {
        return "l<p>";
    }

    @Override
    public String description() {
        return "The Lp norms: l2 (straight line), l1 (city blocks), linf, or any p from 1 up, as in l1.5";
    }

    @Override
    public boolean answersTo(String name) {
        return NAME.matcher(name).matches();
    }

    @Override
    public Metric metric(String name, Parameters parameters) {
        if (name.equals("linf")) {
            return new Maximum();
        }
        double p = Double.parseDouble(name.substring(1));
        if (p < 1) {
            throw new InvalidInputException("The norm \"" + name + "\" has p = " + name.substring(1)
                    + ", but below 1 that is no norm. Choose p of at least 1, such as l1 or l1.5.");
        }
        if (p > LARGEST_EXPONENT) {
            throw new InvalidInputException("The norm \"" + name + "\" has p above " + Numbers.brief(LARGEST_EXPONENT)
                    + ", which cannot be computed reliably. Choose linf.");
        }
        return p == 1 ? new Rectilinear() : p == 2 ? new Euclidean() : new Minkowski(p);
    }
}
