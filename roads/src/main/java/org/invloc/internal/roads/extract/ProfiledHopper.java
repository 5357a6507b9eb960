package org.invloc.internal.roads.extract;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PMap;
import com.graphhopper.util.shapes.BBox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** GraphHopper, set up for one way of travel. It tells how its import stands. */
public final class ProfiledHopper extends GraphHopper {
    /** Marks a failure as one of reading the extract, since all of GraphHopper's are plain runtime exceptions. */
    static final class ReadingFailure extends RuntimeException {
        ReadingFailure(RuntimeException cause) {
            super(cause);
        }
    }

    private static final int ROADS_PER_REPORT = 1000;
    private static final double MARGIN_DEGREES = 1e-4;

    private final WayOfTravel travel;
    private final Consumer<String> progress;

    public ProfiledHopper(Path extract, WayOfTravel travel, Consumer<String> progress) {
        this.travel = travel;
        this.progress = progress;
        setOSMFile(extract.toString());
        setEncodedValuesString(travel.encodedValues());
        setProfiles(new Profile(travel.id()).setCustomModel(GHUtility.loadCustomModelFromJar(travel.id() + ".json")));
        setMinNetworkSize(0); // What counts as an island depends on the places.
        getReaderConfig().setParseWayNames(false);
    }

    /** Loads the import in a folder, or makes it there. */
    void storeIn(Path folder) {
        setGraphHopperLocation(folder.toString());
        progress.accept("Loading the roads");
        setAllowWrites(false); // Or it would write a lock of its own to load.
        if (!load()) {
            setAllowWrites(true);
            process(false);
        }
    }

    /** Imports without writing a file. */
    public void keepInMemory() {
        setStoreOnFlush(false);
        setGraphHopperLocation(getOSMFile() + ".unused");
        process(false);
    }

    /** Returns what was loaded or imported. */
    public RoadNetwork network(String name, Optional<BBox> statedBounds) {
        return new RoadNetwork(
                name,
                statedBounds,
                travel,
                getBaseGraph(),
                getEncodingManager(),
                createWeighting(getProfile(travel.id()), new PMap()),
                (LocationIndexTree) getLocationIndex());
    }

    @Override
    protected OSMParsers buildOSMParsers(
            Map<String, PMap> values,
            Map<String, ImportUnit> units,
            Map<String, List<String>> restrictions,
            List<String> ignoredHighways) {
        return super.buildOSMParsers(values, units, restrictions, ignoredHighways)
                .addWayTagParser((road, access, way, relations) -> {
                    if (road % ROADS_PER_REPORT == 0) {
                        progress.accept("Importing the roads, step 2 of 3: " + road + " stretches");
                    }
                });
    }

    @Override
    protected void importOSM() {
        progress.accept("Importing the roads, step 1 of 3: finding them");
        try {
            super.importOSM();
        } catch (RuntimeException e) {
            throw new ReadingFailure(e);
        }
        // The index finds nothing in bounds without an area, as of one straight road.
        BBox bounds = getBaseGraph().getBounds();
        bounds.update(bounds.minLat - MARGIN_DEGREES, bounds.minLon - MARGIN_DEGREES);
        bounds.update(bounds.maxLat + MARGIN_DEGREES, bounds.maxLon + MARGIN_DEGREES);
        progress.accept("Importing the roads, step 3 of 3: indexing them");
    }
}
