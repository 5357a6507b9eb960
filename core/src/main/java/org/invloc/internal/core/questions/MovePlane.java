package org.invloc.internal.core.questions;

import org.invloc.api.MoveRequest;
import org.invloc.api.Moves;

/** The plane in which a request's moves are priced, bounded and solved. */
interface MovePlane {
    /** Returns the request with its clients and its target in this plane. */
    MoveRequest request();

    /** Returns moves in this plane in the coordinates that the clients came in. */
    Moves inOwnCoordinates(Moves moves);

    static MovePlane of(MoveRequest request) {
        if (request.clients().isGeographic()) {
            return new PlaneRoundTarget(request);
        }
        return new MovePlane() {
            @Override
            public MoveRequest request() {
                return request;
            }

            @Override
            public Moves inOwnCoordinates(Moves moves) {
                return moves;
            }
        };
    }
}
