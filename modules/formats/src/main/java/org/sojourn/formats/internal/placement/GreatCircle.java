package org.sojourn.formats.internal.placement;

/** Distances on the Earth. */
public final class GreatCircle {
    /** Light's delay in fibre. */
    public static final double MS_PER_KM = 0.005;

    private static final double EARTH_RADIUS_KM = 6371.0088;

    private GreatCircle() {}

    /** Returns the distance between two points given in degrees. */
    public static double kilometres(double latitude, double longitude, double otherLatitude, double otherLongitude) {
        double north = Math.sin(Math.toRadians(otherLatitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(otherLongitude - longitude) / 2);
        double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(otherLatitude));
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, north * north + narrowing * east * east)));
    }
}
