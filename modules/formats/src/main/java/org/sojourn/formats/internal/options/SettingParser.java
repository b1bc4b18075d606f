package org.sojourn.formats.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sojourn.formats.internal.role.Range;
import org.sojourn.formats.internal.role.Values;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.model.Demands;
import org.sojourn.model.Elements;
import org.sojourn.model.Goal;
import org.sojourn.model.InputException;
import org.sojourn.model.Lengths;
import org.sojourn.model.Metric;
import org.sojourn.model.PacketSize;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.model.Sources;

/** Reads the text of one option into the engine's settings. */
final class SettingParser {
    private final Option option;
    private final String text;
    private final String lower;

    private SettingParser(Option option, String text) {
        this.option = option;
        this.text = text;
        this.lower = text.toLowerCase(Locale.ROOT);
    }

    static Settings apply(Option option, Options options, Settings settings) {
        String text = options.get(option);
        if (text == null) {
            return settings;
        }
        exclude(option, Option.TO, Option.DEMANDS, options);
        exclude(option, Option.LOAD, Option.SCALE, options);
        exclude(option, Option.MAX_LATENCY, Option.BUDGET, options);
        return new SettingParser(option, text).applyTo(settings);
    }

    private static void exclude(Option option, Option one, Option other, Options options) {
        if (option == one && options.get(other) != null) {
            throw new InputException(
                    "The options --" + one.flag() + " and --" + other.flag() + " exclude each other. Give only one.");
        }
    }

    private Settings applyTo(Settings settings) {
        switch (option) {
            case ROUTING:
                return lower.equals(Option.BY_ROUTES)
                        ? settings
                        : settings.with(Setting.ROUTING, choice(Routing.values()));
            case METRIC:
                return settings.with(Setting.METRIC, choice(Metric.values()));
            case DEMANDS:
                return lower.equals(Option.LISTED) ? settings : settings.with(Setting.DEMANDS, demands());
            case TO:
                return settings.with(Setting.DEMANDS, Demands.to(text));
            case SCALE:
                return settings.with(Setting.SCALE, number(text, Range.NOT_NEGATIVE));
            case LOAD:
                return settings.with(Setting.LOAD, number(text, Range.NOT_NEGATIVE));
            case FOCUS:
                return settings.with(Setting.FOCUS, text);
            case NO_REVISIT:
                return settings.with(Setting.NO_REVISIT, isOn());
            case PACKET_SIZE:
                return settings.with(Setting.PACKET_SIZE, packetSize());
            case LENGTHS:
                return settings.with(Setting.LENGTHS, choice(Lengths.values()));
            case REFINE:
                return settings.with(Setting.REFINE, isOn());
            case PERCENTILES:
                return settings.with(Setting.PERCENTILES, percentiles());
            case DEADLINE:
                return settings.with(Setting.DEADLINE, time(text, Range.NOT_NEGATIVE));
            case SUM:
                return settings.with(Setting.SUMS, List.of(text.split("\\s*,\\s*")));
            case SEED:
                return settings.with(Setting.SEED, whole(Long.MIN_VALUE));
            case TIME_UNIT:
                return settings.with(Setting.TIME_UNIT, timeUnit());
            default:
                return applyToolOption(settings);
        }
    }

    private Settings applyToolOption(Settings settings) {
        switch (option) {
            case PACKETS:
                return settings.with(Setting.PACKETS, whole(1));
            case BUDGET:
                return settings.with(Setting.BUDGET, budget());
            case MAX_LATENCY:
                return settings.with(Setting.MAX_LATENCY, time(text, Range.POSITIVE));
            case SYMMETRIC:
                return settings.with(Setting.SYMMETRIC, isOn());
            case GAP:
                return settings.with(Setting.GAP, number(text, Range.POSITIVE));
            case SELFISH:
                return settings.with(Setting.SELFISH, isOn());
            case GOAL:
                return settings.with(
                        Setting.GOAL,
                        lower.equals("equal") ? Goal.EQUAL : lower.equals("hops") ? Goal.HOPS : Goal.GIVEN);
            case OF:
                return settings.with(Setting.FAILING, choice(Elements.values()));
            case ROOT:
                return settings.with(Setting.ROOT, text);
            case SOURCES:
                return settings.with(Setting.SOURCES, sources());
            case OVERFLOW:
                return settings.with(Setting.OVERFLOW, whole(0));
            default:
                throw new AssertionError(option);
        }
    }

    private <E extends Enum<E>> E choice(E[] constants) {
        for (E constant : constants) {
            if (Option.wordFor(constant).equals(lower.replace('_', '-'))) {
                return constant;
            }
        }
        throw noSuchChoice();
    }

    private boolean isOn() {
        if (!option.choices().contains(lower)) {
            throw noSuchChoice();
        }
        return lower.equals("true");
    }

    private ResultTimeUnit timeUnit() {
        for (ResultTimeUnit unit : ResultTimeUnit.values()) {
            if (unit.toMillis(1) == Dimension.TIME.factor(text)) {
                return unit;
            }
        }
        throw noSuchChoice();
    }

    private Demands demands() {
        if (lower.startsWith("gravity:") && lower.length() > "gravity:".length()) {
            return Demands.gravity(afterColon());
        }
        switch (lower) {
            case "uniform":
                return Demands.uniform();
            case "gravity":
                return Demands.gravity();
            case "free-walk":
                return Demands.freeWalk();
            default:
                throw mistake("Give a demand file, uniform, gravity or gravity:COLUMN.");
        }
    }

    private PacketSize packetSize() {
        if (lower.equals("imix")) {
            return PacketSize.imix();
        }
        if (lower.startsWith("exp:")) {
            return PacketSize.exponential(bytes(afterColon()));
        }
        if (lower.startsWith("fixed:")) {
            return PacketSize.fixed(bytes(afterColon()));
        }
        String[] items = text.split(",", -1);
        double[] sizes = new double[items.length];
        double[] shares = new double[items.length];
        for (int i = 0; i < items.length; i++) {
            String[] parts = items[i].split(":", -1);
            if (parts.length != 2 || Double.isNaN(Dimension.NUMBER.parse(parts[1]))) {
                throw mistake(
                        "Write exp:1000, fixed:1500, imix, or sizes in bytes with their shares: 300:0.5,1700:0.5.");
            }
            sizes[i] = bytes(parts[0]);
            shares[i] = number(parts[1], Range.NOT_NEGATIVE);
        }
        return PacketSize.mix(sizes, shares);
    }

    private double bytes(String part) {
        return number(part.replaceFirst("(?<=\\d) ?(B|bytes?)$", ""), Range.POSITIVE);
    }

    private List<Double> percentiles() {
        List<Double> levels = new ArrayList<>();
        for (String part : lower.split("[,; ]+", -1)) {
            double level = Dimension.NUMBER.parse(part.replaceAll("^p|%$", ""));
            if (!(level > 0 && level < 100)) {
                throw mistake("List levels above 0 and below 100, as in 50,99,99.9.");
            }
            levels.add(level);
        }
        return levels;
    }

    private Sources sources() {
        if (lower.equals("poisson")) {
            return Sources.poisson();
        }
        if (lower.equals("periodic")) {
            return Sources.periodic();
        }
        String[] times = afterColon().split(",", -1);
        if (!lower.startsWith("on-off:") || times.length != 2) {
            throw mistake("Write poisson, periodic, or on-off:ON,OFF with two mean times, as in on-off:10ms,40ms.");
        }
        return Sources.onOff(time(times[0], Range.POSITIVE), time(times[1], Range.POSITIVE));
    }

    /** At the default price of 1 a budget is a capacity, so it may be written as one: 400M, 10 Gbps. */
    private double budget() {
        double capacity = Dimension.BITRATE.parse(text);
        return capacity > 0 ? capacity : number(text, Range.POSITIVE);
    }

    private long whole(long least) {
        double value = text.matches("(?i).*\\d ?[kmg]") ? Dimension.RATE.parse(text) : Dimension.NUMBER.parse(text);
        if (value != Math.rint(value) || value < (double) least || Math.abs(value) > 9e18) {
            throw mistake("Give a whole number" + (least < 0 ? "." : ", " + least + " or more."));
        }
        return text.matches("-?\\d+") ? Long.parseLong(text) : (long) value;
    }

    private double number(String part, Range range) {
        return Values.parse(subject(part), part, Dimension.NUMBER, range);
    }

    private double time(String part, Range range) {
        return Values.parse(subject(part), part, Dimension.TIME, range);
    }

    private String subject(String part) {
        return (part.equals(text) ? "The option --" : "A value in the option --") + option.flag();
    }

    private String afterColon() {
        return text.substring(text.indexOf(':') + 1).strip();
    }

    private InputException noSuchChoice() {
        return mistake("Choose one of " + String.join(", ", option.choices()) + ".");
    }

    private InputException mistake(String cure) {
        return new InputException(subject(text) + " is " + Wording.quote(text) + ". " + cure);
    }
}
