package org.sojourn.formats.internal.unit;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What each spelling of a unit is worth in the bare unit of its kind. Every method gives NaN for what it cannot read.
 */
final class Units {
    private static final Pattern BITS = Pattern.compile(
            "(?i)(k|m|g|t|kilo|mega|giga|tera)?(bps|b/s|b/sec|bits?(?:/s|/sec|/second|ps|persec|pers)?|b|be|e|ige)?");
    private static final Pattern BYTES = Pattern.compile("([kKMGT])?((?<=.)i)?(?:B/s|B/sec|Bps|(?i:bytes?/s(?:ec)?))");
    /** Anything may be counted per time, as in patients/h, but for amounts of data and multiples. */
    private static final Pattern NOT_PACKETS =
            Pattern.compile("([kmgt]i?)?[bo]|.*(bit|byte|octet)s?|(hundred|thousand|million|billion).*");

    private static final Pattern PER_TIME = Pattern.compile("([a-z1]*?)(?:/|per)([a-z]+)");
    private static final Pattern OPTICAL = Pattern.compile("(OC|STS|STM)(\\d{1,4})C?");
    private static final Map<String, Double> CARRIERS = Map.of(
            "T1", 1.544e6, "DS1", 1.544e6, "T3", 44.736e6, "DS3", 44.736e6, "E1", 2.048e6, "E3", 34.368e6, "FE", 1e8,
            "GE", 1e9, "GBE", 1e9, "GIGE", 1e9);

    private Units() {}

    static double milliseconds(String unit) {
        switch (unit.toLowerCase(Locale.ROOT)
                .replace('µ', 'u')
                .replace('μ', 'u')
                .replaceFirst("(?<=...)s$", "")) {
            case "ns":
            case "nanosecond":
                return 1e-6;
            case "us":
            case "usec":
            case "microsecond":
                return 1e-3;
            case "ms":
            case "msec":
            case "millisecond":
                return 1;
            case "s":
            case "sec":
            case "second":
                return 1e3;
            case "min":
            case "minute":
                return 6e4;
            case "h":
            case "hr":
            case "hrs":
            case "hour":
                return 36e5;
            case "d":
            case "day":
                return 864e5;
            case "week":
                return 6048e5;
            default:
                return Double.NaN;
        }
    }

    static double bitsPerSecond(String unit) {
        Matcher bytes = BYTES.matcher(unit);
        if (bytes.matches()) {
            double prefix = prefix(bytes.group(1) == null ? "" : bytes.group(1));
            return 8 * (bytes.group(2) == null ? prefix : Math.pow(1024, Math.rint(Math.log10(prefix) / 3)));
        }
        Matcher bits = BITS.matcher(unit);
        // "10 GB" and "MB/S" may mean bits or bytes.
        if (!bits.matches() || unit.endsWith("B") || unit.contains("B/") || unit.equalsIgnoreCase("e")) {
            return Double.NaN;
        }
        return prefix(bits.group(1) == null ? "" : bits.group(1).substring(0, 1));
    }

    /** Returns the speed of a named line, such as OC-192, STM-16 or T3. */
    static double carrier(String name) {
        String bare = name.toUpperCase(Locale.ROOT).replaceAll("[- ]", "");
        Matcher optical = OPTICAL.matcher(bare);
        if (optical.matches()) {
            return Integer.parseInt(optical.group(2)) * (optical.group(1).equals("STM") ? 155.52e6 : 51.84e6);
        }
        return CARRIERS.getOrDefault(bare, Double.NaN);
    }

    static double perSecond(String unit) {
        String lower = unit.toLowerCase(Locale.ROOT);
        if (lower.matches("[kmg]?(pps|hz)|[kmg]")) {
            return prefix(lower.replaceFirst("pps|hz", ""));
        }
        Matcher per = PER_TIME.matcher(lower);
        if (!per.matches() || NOT_PACKETS.matcher(per.group(1)).matches()) {
            return Double.NaN;
        }
        Matcher scaled = Pattern.compile("([kmg])(p|pkts?|packets?)?").matcher(per.group(1));
        return (scaled.matches() ? prefix(scaled.group(1)) : 1) * 1000 / milliseconds(per.group(2));
    }

    /** Returns the factor of a price per some speed, such as "EUR/Mbps"; a currency alone changes nothing. */
    static double perBitrate(String unit) {
        Matcher per = Pattern.compile("(?i).*?(?:/|per)(.+)").matcher(unit);
        if (per.matches()) {
            return 1 / bitsPerSecond(per.group(1));
        }
        return unit.matches("(?i)\\p{Sc}|usd|eur|gbp|chf|jpy") ? 1 : Double.NaN;
    }

    static double prefix(String letter) {
        int place = "kmgt".indexOf(letter.toLowerCase(Locale.ROOT));
        return letter.isEmpty() ? 1 : place < 0 || letter.length() > 1 ? Double.NaN : Math.pow(1000, place + 1);
    }
}
