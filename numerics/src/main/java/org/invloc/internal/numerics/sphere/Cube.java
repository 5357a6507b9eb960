package org.invloc.internal.numerics.sphere;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.internal.numerics.squares.Square;

/**
 * Covers the unit sphere with the six faces of a cube, for searches over {@linkplain Square squares}.
 *
 * <p>Projecting from a face onto the sphere shrinks every length, so no place in a square is farther from its centre
 * than its {@linkplain Square#reach reach}, in radians.
 */
public final class Cube {
    private static final int FACES = 6;

    private Cube() {}

    public static List<Square> faces() {
        return IntStream.range(0, FACES)
                .mapToObj(face -> new Square(face, 0, 0, 1))
                .toList();
    }

    /** Returns the place on the sphere under the centre of a square on a face. */
    public static Vector3 centreOf(Square square) {
        double out = square.sheet() % 2 == 0 ? 1 : -1;
        Vector3 onCube = switch (square.sheet() / 2) {
            case 0 -> new Vector3(out, square.x(), square.y());
            case 1 -> new Vector3(square.x(), out, square.y());
            default -> new Vector3(square.x(), square.y(), out);
        };
        return onCube.unit();
    }
}
