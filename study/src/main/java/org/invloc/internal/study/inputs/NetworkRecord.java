package org.invloc.internal.study.inputs;

import static org.invloc.internal.study.inputs.StudyOptions.CAPACITY;
import static org.invloc.internal.study.inputs.StudyOptions.COUNT;
import static org.invloc.internal.study.inputs.StudyOptions.EXCLUDED_SITES;
import static org.invloc.internal.study.inputs.StudyOptions.EXISTING;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_CLOSURES;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_DISTANCE;
import static org.invloc.internal.study.inputs.StudyOptions.OPENING_COST;
import static org.invloc.internal.study.inputs.StudyOptions.RATE;
import static org.invloc.internal.study.inputs.StudyOptions.ROUND;
import static org.invloc.internal.study.inputs.StudyOptions.SINGLE_SOURCE;
import static org.invloc.internal.study.inputs.StudyOptions.VARY;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.Rounding;
import org.invloc.api.SiteSet;
import org.invloc.internal.study.roads.RoadOptions;

/** What a stored answer records of the options for a network, so that {@code verify} can name those that differ. */
final class NetworkRecord {
    private final Map<String, Object> members = new LinkedHashMap<>();

    private NetworkRecord() {}

    /**
     * Returns the settings that are not the default, by {@linkplain Option#recordedAs their keys}.
     *
     * @param sizeIsOpen whether a set could have had any size, so that a count is a setting of its own
     */
    static Map<String, Object> of(Options options, Candidates candidates, boolean sizeIsOpen) {
        NetworkRecord record = new NetworkRecord();
        record.put(VARY, options.find(VARY).filter(Varied.OPENING_COSTS::equals).map(Varied::toString));
        record.members.putAll(RoadOptions.recorded(options, candidates));
        record.put(EXISTING, ids(candidates.existing()));
        record.put(EXCLUDED_SITES, ids(candidates.excluded()));
        record.put(MAX_CLOSURES, options.find(MAX_CLOSURES));
        record.put(MAX_DISTANCE, Optional.of(candidates.maxDistance()).filter(Double::isFinite));
        record.put(ROUND, candidates.rounding().map(Rounding::toString));
        record.put(
                COUNT,
                options.find(COUNT)
                        .filter(count -> sizeIsOpen && !count.isRange())
                        .map(Counts::most));
        record.put(OPENING_COST, options.find(OPENING_COST).map(SiteFigure::recorded));
        record.put(RATE, options.find(RATE));
        record.put(CAPACITY, options.find(CAPACITY).map(SiteFigure::recorded));
        record.put(SINGLE_SOURCE, options.find(SINGLE_SOURCE).filter(Boolean::booleanValue));
        return record.members;
    }

    private static Optional<List<String>> ids(SiteSet set) {
        return Optional.of(set.ids()).filter(ids -> !ids.isEmpty());
    }

    private void put(Option<?> option, Optional<?> value) {
        value.ifPresent(given -> members.put(option.recordedAs().orElseThrow(), given));
    }
}
