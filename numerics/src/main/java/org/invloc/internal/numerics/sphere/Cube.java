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
        return under(square.sheet(), square.x(), square.y());
    }

    /** Returns the places under its four corners. */
    public static List<Vector3> cornersOf(Square square) {
        double half = square.half();
        return List.of(
                under(square.sheet(), square.x() - half, square.y() - half),
                under(square.sheet(), square.x() + half, square.y() - half),
                under(square.sheet(), square.x() - half, square.y() + half),
                under(square.sheet(), square.x() + half, square.y() + half));
    }

    private static Vector3 under(int face, double x, double y) {
        double out = face % 2 == 0 ? 1 : -1;
        Vector3 onCube = switch (face / 2) {
            case 0 -> new Vector3(out, x, y);
            case 1 -> new Vector3(x, out, y);
            default -> new Vector3(x, y, out);
        };
        return onCube.unit();
    }
}
