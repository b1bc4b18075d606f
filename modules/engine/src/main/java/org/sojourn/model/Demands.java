package org.sojourn.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Words;

/** Who sends to whom: a list, or a rule that is never expanded into a table of pairs. */
public final class Demands {
    /** The ways to state demands. */
    public enum Kind {
        /** See {@link Demands#of}. */
        LISTED,
        /** See {@link Demands#uniform}. */
        UNIFORM,
        /** See {@link Demands#gravity()}. */
        GRAVITY,
        /** See {@link Demands#to}. */
        TO_NODE,
        /** See {@link Demands#freeWalk}. */
        FREE_WALK
    }

    private final Kind kind;
    private final List<Demand> list;
    private final @Nullable String name;

    private Demands(Kind kind, List<Demand> list, @Nullable String name) {
        this.kind = kind;
        this.list = List.copyOf(list);
        this.name = name;
    }

    /** Returns listed demands. Repeated pairs of one priority add up. */
    public static Demands of(List<Demand> list) {
        return new Demands(Kind.LISTED, list, null);
    }

    /** One packet per second for each ordered pair of different nodes. */
    public static Demands uniform() {
        return new Demands(Kind.UNIFORM, List.of(), null);
    }

    /** The total of {@link #uniform()}, in proportion to the product of attached capacities, or else of degrees. */
    public static Demands gravity() {
        return new Demands(Kind.GRAVITY, List.of(), null);
    }

    /** The total of {@link #uniform()}, in proportion to the product of a {@link Network#nodeColumn}. */
    public static Demands gravity(String column) {
        return new Demands(Kind.GRAVITY, List.of(), column);
    }

    /** Every node sends its {@link NodeProperty#ARRIVAL} to one node. */
    public static Demands to(String node) {
        return new Demands(Kind.TO_NODE, List.of(), node);
    }

    /** Packets have no destination: each node's arrivals follow the weights until they take an exit. */
    public static Demands freeWalk() {
        return new Demands(Kind.FREE_WALK, List.of(), null);
    }

    /** Returns how the demands are stated. */
    public Kind kind() {
        return kind;
    }

    /** Returns the listed demands; none for a rule. */
    public List<Demand> list() {
        return list;
    }

    /** Returns the node of {@link #to} or the column of {@link #gravity(String)}. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Demands)) {
            return false;
        }
        Demands that = (Demands) other;
        return kind == that.kind && list.equals(that.list) && Objects.equals(name, that.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, list, name);
    }

    @Override
    public String toString() {
        switch (kind) {
            case LISTED:
                return Words.count(list.size(), "listed demand");
            case TO_NODE:
                return "to " + name;
            case FREE_WALK:
                return "free walk";
            default:
                return Words.name(kind) + (name == null ? "" : ":" + name);
        }
    }
}
