package org.invloc.internal.circle.terms;

/**
 * One client's term |D − R| after a step v from a frame's origin, split so that nothing cancels. It is reused for one
 * client after another.
 *
 * <p>Let the client be at the distance d, and v have the parts a along the direction from the client and b across it.
 * Then D = d + a + e, where the <em>excess</em> e = b² / (D + d + a) is accurate however small it is. For a client on the
 * side s of the rim, the term grows by s·(a + e), and by a <em>kink</em> part if the rim has passed the client.
 */
public final class RimTerm {
    private final RimFrame frame;
    private final double tie;
    private double stepX;
    private double stepY;
    private double unlevelX;
    private double unlevelY;
    private double tieOnRim;

    private int side;
    private double ownTie;
    private double distance;
    private double offset;
    private double unitX;
    private double unitY;
    private double along;
    private double across;
    private double unlevelAlong;
    private double excess;
    private double turnX;
    private double turnY;

    public RimTerm(RimFrame frame) {
        this.frame = frame;
        tie = frame.tie();
    }

    public void step(double x, double y) {
        stepX = x;
        stepY = y;
        unlevelX = frame.unlevelX(x, y);
        unlevelY = frame.unlevelY(x, y);
        // A client on the origin's rim is there exactly, so only the step's own rounding counts for it.
        tieOnRim = tie * Math.min(1, Math.hypot(x, y) / frame.radius());
    }

    public void measure(int client) {
        double x = frame.dx(client) + stepX;
        double y = frame.dy(client) + stepY;
        side = frame.side(client);
        distance = Math.sqrt(x * x + y * y);
        unitX = distance == 0 ? 1 : x / distance;
        unitY = distance == 0 ? 0 : y / distance;
        boolean onRim = frame.isOnRim(client);
        if (side != 0 || onRim) {
            split(client);
        }
        ownTie = onRim ? tieOnRim : tie;
        double raw = onRim ? along + excess : distance - frame.radius();
        offset = Math.abs(raw) <= ownTie ? 0 : raw;
    }

    private void split(int client) {
        double before = frame.distance(client);
        double scale = before == 0 ? 0 : 1 / before;
        double fromX = frame.dx(client) * scale;
        double fromY = frame.dy(client) * scale;
        along = fromX * stepX + fromY * stepY;
        across = fromX * stepY - fromY * stepX;
        unlevelAlong = fromX * unlevelX + fromY * unlevelY;
        double ahead = before + along;
        if (ahead > 0 && distance > 0) {
            excess = across * across / (distance + ahead);
            turnX = -(excess * fromX + across * fromY) / distance;
            turnY = (across * fromX - excess * fromY) / distance;
        } else {
            excess = distance - ahead;
            turnX = unitX - fromX;
            turnY = unitY - fromY;
        }
    }

    public int side() {
        return side;
    }

    public double tie() {
        return ownTie;
    }

    /** Returns D − R, which is zero for a tie. */
    public double offset() {
        return offset;
    }

    /** With {@link #unitY}, the direction from the client after the step. */
    public double unitX() {
        return unitX;
    }

    public double unitY() {
        return unitY;
    }

    /** Returns s·e. */
    public double curved() {
        return side * excess;
    }

    /** With {@link #curvedSlopeY}, the gradient of s·e. */
    public double curvedSlopeX() {
        return side * turnX;
    }

    public double curvedSlopeY() {
        return side * turnY;
    }

    public double kink() {
        return Math.abs(offset) - side * offset;
    }

    /** Returns by how much the term has grown. */
    public double growth() {
        return side * along + curved() + kink();
    }

    /** Returns the growth less its linear part in the level directions. */
    public double remainder() {
        return side * unlevelAlong + curved() + kink();
    }

    /** Returns a size that the remainder keeps if the step's end moves by at most the reach. */
    public double leastRemainderWithin(double reach) {
        double ofCurved = Math.abs(turnX) + Math.abs(turnY) + (distance > 2 * reach ? 2 * reach / distance : 2);
        double ofKink = side * offset < reach ? 2 : 0;
        double steepness = ofCurved + ofKink + (frame.levelDirections() < 2 ? 1 : 0);
        return Math.max(0, Math.abs(remainder()) - steepness * reach);
    }

    /** Returns how far the remainder may be off, since the client's place is rounded. */
    public double remainderDoubt() {
        double length = frame.clientTie();
        double aside = length * (1 + stride() / (distance + length));
        double ofCurved = Math.min(length, aside * (Math.abs(across) + aside) / (distance + length));
        return ofCurved + (unlevelAlong != 0 || kink() != 0 ? growthDoubt() : 0);
    }

    /** Returns the same for the growth. A short step sees little of that rounding, as it is the same at both ends. */
    public double growthDoubt() {
        return 2 * frame.clientTie() * Math.min(1, stride() / (distance + frame.clientTie()));
    }

    private double stride() {
        return Math.abs(along) + Math.abs(across);
    }
}
