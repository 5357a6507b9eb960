package org.invloc.internal.roads.extract;

import java.util.Locale;

/** Each is one of GraphHopper's profiles, which says where it may go and how fast. */
public enum WayOfTravel {
    CAR("car_access, car_average_speed"),
    BIKE("bike_access, bike_average_speed, bike_priority, bike_road_access, mtb_rating, hike_rating, roundabout,"
            + " country, road_class"),
    FOOT("foot_access, foot_average_speed, foot_priority, foot_road_access, mtb_rating, hike_rating, country,"
            + " road_class");

    private final String encodedValues;

    WayOfTravel(String encodedValues) {
        this.encodedValues = encodedValues;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what its profile needs to know of each road. */
    public String encodedValues() {
        return encodedValues;
    }
}
