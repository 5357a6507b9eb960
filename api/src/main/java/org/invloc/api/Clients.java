package org.invloc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.invloc.internal.api.passes.Chunks;
import org.jspecify.annotations.Nullable;

/**
 * The clients of a problem, stored by column and numbered from zero: where each stands, what it weighs, and how far and
 * at what price its weight may change. Immutable and thread-safe.
 */
public final class Clients {
    /** The largest coordinate, weight or cost, so that products of a few of them stay finite. */
    public static final double LARGEST_NUMBER = 1e75;

    private final Values x;
    private final Values y;
    private final Values weights;
    private final Values costIncrease;
    private final Values costDecrease;
    private final Values maxIncrease;
    private final Values maxDecrease;

    /** The bounds before they were cut down to the weights, which would be wrong for other weights. */
    private final @Nullable Values maxDecreaseAsGiven;

    private final IntFunction<String> ids;
    private final boolean geographic;
    private final @Nullable String referenceSystem;
    private final @Nullable DistanceUnit coordinateUnit;
    private final boolean hasPlaces;
    private final Box box;
    private final List<Attachment> attachments;

    private Clients(Builder builder) {
        ClientColumns columns = new ClientColumns(builder.x.size(), builder.ids);
        x = builder.x;
        y = builder.y;
        ids = builder.ids;
        geographic = builder.geographic;
        referenceSystem = builder.referenceSystem;
        coordinateUnit = builder.coordinateUnit;
        box = builder.box == null ? columns.boxAround(x, y, geographic) : builder.box;
        weights = columns.amounts("weight", builder.weights);
        costIncrease = columns.amounts("cost of an increase", builder.costIncrease);
        costDecrease = columns.amounts("cost of a decrease", builder.costDecrease);
        columns.refuseTooSmall("weight", weights);
        columns.refuseTooSmall("cost", costIncrease, costDecrease);
        maxIncrease = columns.increases(builder.maxIncrease);
        maxDecrease = columns.decreases(builder.maxDecrease, weights);
        maxDecreaseAsGiven = builder.maxDecrease;
        hasPlaces = builder.hasPlaces;
        attachments = builder.attachments;
    }

    private Clients(Clients other, List<Attachment> attachments) {
        x = other.x;
        y = other.y;
        ids = other.ids;
        geographic = other.geographic;
        referenceSystem = other.referenceSystem;
        coordinateUnit = other.coordinateUnit;
        box = other.box;
        weights = other.weights;
        costIncrease = other.costIncrease;
        costDecrease = other.costDecrease;
        maxIncrease = other.maxIncrease;
        maxDecrease = other.maxDecrease;
        maxDecreaseAsGiven = other.maxDecreaseAsGiven;
        hasPlaces = other.hasPlaces;
        this.attachments = List.copyOf(attachments);
    }

    /** Starts from the coordinates. Unless set, weights and costs are 1, and changes are unlimited. */
    public static Builder builder(Values x, Values y) {
        return new Builder(x, y);
    }

    /** Starts so many clients without coordinates, for use with an {@link Attachment} that brings distances. */
    public static Builder builder(int size) {
        Values zeros = Values.filled(Math.max(0, size), 0);
        Builder builder = new Builder(zeros, zeros);
        builder.hasPlaces = false;
        builder.box = new Box(0, 0, 0, 0);
        return builder;
    }

    /** Starts from the columns as they were given, to replace some of them. */
    public Builder toBuilder() {
        Builder builder = builder(x, y)
                .weights(weights)
                .costIncrease(costIncrease)
                .costDecrease(costDecrease)
                .maxIncrease(maxIncrease)
                .ids(ids)
                .geographic(geographic)
                .referenceSystem(referenceSystem)
                .coordinateUnit(coordinateUnit);
        builder.hasPlaces = hasPlaces;
        builder.box = box;
        builder.attachments = attachments;
        return maxDecreaseAsGiven == null ? builder : builder.maxDecrease(maxDecreaseAsGiven);
    }

    /** Returns these clients with more data for the objective, in place of any of its class. No column is copied. */
    public Clients with(Attachment attachment) {
        List<Attachment> all = new ArrayList<>(attachments);
        all.removeIf(other -> other.getClass() == attachment.getClass());
        all.add(attachment);
        return new Clients(this, all);
    }

    /**
     * Returns these clients without any attachment of one kind.
     */
    public Clients without(Class<? extends Attachment> kind) {
        return new Clients(
                this, attachments.stream().filter(own -> !kind.isInstance(own)).toList());
    }

    /** Returns the attachment of one kind, if there is one. */
    public <T extends Attachment> Optional<T> attachment(Class<T> kind) {
        return attachments.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    /** Returns all attachments. */
    public List<Attachment> attachments() {
        return attachments;
    }

    /**
     * Returns these clients with every price divided by the client's weight, and with weights of zero fixed there. These
     * are the prices and bounds of a solve with {@linkplain Provenance#isRelative() relative prices}.
     */
    public Clients withRelativePrices() {
        Values increase = perUnitOfWeight(costIncrease);
        return toBuilder()
                .costIncrease(increase)
                .costDecrease(costDecrease.equals(costIncrease) ? increase : perUnitOfWeight(costDecrease))
                .maxIncrease(
                        hasWeightOfZero()
                                ? Values.generate(size(), i -> weight(i) == 0 ? 0 : maxIncrease(i))
                                : maxIncrease)
                .build();
    }

    private boolean hasWeightOfZero() {
        for (int i = 0; i < size(); i++) {
            if (weight(i) == 0) {
                return true;
            }
        }
        return false;
    }

    private Values perUnitOfWeight(Values prices) {
        double[] relative = new double[size()];
        Chunks.run(relative.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                relative[i] = weight(i) == 0 ? 0 : prices.get(i) / weight(i);
            }
        });
        return Values.owning(relative);
    }

    /** Returns the number of clients, at least one. */
    public int size() {
        return x.size();
    }

    /** Returns the client's name, or else its number counted from one. Ids need not be unique. */
    public String id(int client) {
        return ids.apply(client);
    }

    /** Returns the first coordinate, or the longitude. */
    public double x(int client) {
        return x.get(client);
    }

    /** Returns the second coordinate, or the latitude. */
    public double y(int client) {
        return y.get(client);
    }

    /** Returns where the client stands. */
    public Point point(int client) {
        return new Point(x(client), y(client));
    }

    /** Returns today's weights. */
    public Values weights() {
        return weights;
    }

    /** Returns today's weight, w. */
    public double weight(int client) {
        return weights.get(client);
    }

    /** Returns the price of raising the weight, c⁺. */
    public double costIncrease(int client) {
        return costIncrease.get(client);
    }

    /** Returns the price of lowering the weight, c⁻. */
    public double costDecrease(int client) {
        return costDecrease.get(client);
    }

    /** Returns how far the weight may rise, u⁺, which is infinite if it has no bound. */
    public double maxIncrease(int client) {
        return maxIncrease.get(client);
    }

    /** Returns how far the weight may fall, u⁻, which is never more than the weight. */
    public double maxDecrease(int client) {
        return maxDecrease.get(client);
    }

    /** Returns the least weight allowed. */
    public double lowest(int client) {
        return weight(client) - maxDecrease(client);
    }

    /** Returns the greatest weight allowed, which may be infinite. */
    public double highest(int client) {
        return weight(client) + maxIncrease(client);
    }

    /** Tells whether x and y are longitude and latitude in degrees. */
    public boolean isGeographic() {
        return geographic;
    }

    /**
     * Returns the reference system of the coordinates, if it is known: a name such as {@code urn:ogc:def:crs:EPSG::32632},
     * or well-known text. It is passed on to files, and does not change how distances are measured.
     */
    public Optional<String> referenceSystem() {
        return Optional.ofNullable(referenceSystem);
    }

    /** Returns the unit of x and y in a plane, if it is known. {@link DistanceUnit#of} gives that of the distances. */
    public Optional<DistanceUnit> coordinateUnit() {
        return Optional.ofNullable(coordinateUnit);
    }

    /** Tells whether the clients have coordinates. Without them all stand at (0, 0). */
    public boolean hasPlaces() {
        return hasPlaces;
    }

    /** Names a site in a sentence. On the globe it says which number is the latitude. */
    public String nameOf(Site site) {
        if (geographic && site instanceof Line line) {
            return "the line through (" + nameOf(line.first()) + ") and (" + nameOf(line.second()) + ")";
        }
        return geographic && site instanceof Point point
                ? "latitude " + Numbers.brief(point.y(), 8) + ", longitude " + Numbers.brief(point.x(), 8)
                : site.toString();
    }

    /** Returns the smallest box that holds all coordinates. */
    public Box box() {
        return box;
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return size() + (geographic ? " geographic" : "") + " clients of total weight " + Numbers.brief(weights.sum());
    }

    /** Collects the columns, each with one value for each client. Not thread-safe. */
    public static final class Builder {
        private final Values x;
        private final Values y;
        private @Nullable Values weights;
        private @Nullable Values costIncrease;
        private @Nullable Values costDecrease;
        private @Nullable Values maxIncrease;
        private @Nullable Values maxDecrease;
        private IntFunction<String> ids = client -> Integer.toString(client + 1);
        private boolean geographic;
        private @Nullable String referenceSystem;
        private @Nullable DistanceUnit coordinateUnit;
        private boolean hasPlaces = true;
        private List<Attachment> attachments = List.of();

        /** The box of coordinates that need no further check. */
        private @Nullable Box box;

        private Builder(Values x, Values y) {
            this.x = x;
            this.y = y;
        }

        /** Sets today's weights. */
        public Builder weights(Values weights) {
            this.weights = weights;
            return this;
        }

        /** Sets the prices of raising the weights. */
        public Builder costIncrease(Values prices) {
            costIncrease = prices;
            return this;
        }

        /** Sets the prices of lowering the weights. */
        public Builder costDecrease(Values prices) {
            costDecrease = prices;
            return this;
        }

        /** Sets how far each weight may rise; infinity means no bound. */
        public Builder maxIncrease(Values bounds) {
            maxIncrease = bounds;
            return this;
        }

        /** Sets how far each weight may fall. Whatever is given, no weight falls below zero. */
        public Builder maxDecrease(Values bounds) {
            maxDecrease = bounds;
            return this;
        }

        /** Names the clients by index, as in {@code ids(names::get)}. The function's answers must never change. */
        public Builder ids(IntFunction<String> ids) {
            this.ids = ids;
            return this;
        }

        /** Says whether x is the longitude and y the latitude, in degrees. */
        public Builder geographic(boolean geographic) {
            this.geographic = geographic;
            box = null;
            return this;
        }

        /** Names the {@linkplain Clients#referenceSystem() reference system}, or with null leaves it unknown. */
        public Builder referenceSystem(@Nullable String system) {
            referenceSystem = system;
            return this;
        }

        /** Says what x and y are measured in, or with null leaves that unknown. */
        public Builder coordinateUnit(@Nullable DistanceUnit unit) {
            coordinateUnit = unit;
            return this;
        }

        /**
         * Checks the columns, and copies none of them.
         *
         * @throws InvalidInputException naming the first client and value that is out of range
         */
        public Clients build() {
            return new Clients(this);
        }
    }
}
