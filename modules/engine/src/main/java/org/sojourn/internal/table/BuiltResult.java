package org.sojourn.internal.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Network;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

/** A draft, fixed. */
public class BuiltResult implements Result {
    private final Network network;
    private final Settings settings;
    private final ResultTable nodes;
    private final ResultTable links;
    private final @Nullable ResultTable pairs;
    private final ResultTable worstPairs;
    private final ResultTable summary;
    private final List<String> notes;
    private final List<String> warnings;
    private final List<String> approximations;

    protected BuiltResult(ResultDraft draft) {
        network = draft.network();
        settings = draft.settings();
        nodes = draft.nodes().build();
        links = draft.links().build();
        pairs = draft.pairs().map(TableDraft::build).orElse(null);
        worstPairs = draft.worstPairs().build();
        summary = draft.summary().build();
        notes = distinct(draft.notes());
        warnings = distinct(draft.warnings());
        approximations = distinct(draft.approximations());
    }

    private static List<String> distinct(List<String> remarks) {
        return List.copyOf(new LinkedHashSet<>(remarks));
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public ResultTable nodes() {
        return nodes;
    }

    @Override
    public ResultTable links() {
        return links;
    }

    @Override
    public Optional<ResultTable> pairs() {
        return Optional.ofNullable(pairs);
    }

    @Override
    public ResultTable worstPairs() {
        return worstPairs;
    }

    @Override
    public ResultTable summary() {
        return summary;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<String> approximations() {
        return approximations;
    }
}
