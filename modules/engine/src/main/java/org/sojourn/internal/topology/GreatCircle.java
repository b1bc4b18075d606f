package org.sojourn.internal.topology;

/** Distances on the globe. */
public final class GreatCircle {
    /** Light in fibre. */
    public static final double MILLIS_PER_KM = 0.005;

    private static final double EARTH_RADIUS_KM = 6371.0;

    private GreatCircle() {}

    /** Returns the distance between two points that are given in degrees. */
    public static double kilometres(double fromLatitude, double fromLongitude, double toLatitude, double toLongitude) {
        double north = Math.sin(Math.toRadians(toLatitude - fromLatitude) / 2);
        double east = Math.sin(Math.toRadians(toLongitude - fromLongitude) / 2);
        double haversine = north * north
                + Math.cos(Math.toRadians(fromLatitude)) * Math.cos(Math.toRadians(toLatitude)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
