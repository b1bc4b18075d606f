package org.sojourn.plugin.internal.statistics;

import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.lookup.ServiceProvider;

/** Makes the statistic known to Gephi. */
@ServiceProvider(service = StatisticsBuilder.class)
public final class SojournStatisticsBuilder implements StatisticsBuilder {
    @Override
    public String getName() {
        return SojournStatistics.TEXTS.get("name");
    }

    @Override
    public Statistics getStatistics() {
        return new SojournStatistics();
    }

    @Override
    public Class<? extends Statistics> getStatisticsClass() {
        return SojournStatistics.class;
    }
}
